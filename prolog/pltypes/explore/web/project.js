// The documents that pltypes has made, from the page itself or else from its server.

function embeddedDocument(name) {
  const element = byId(`document-${name}`);
  return element && JSON.parse(element.textContent);
}

const project = embeddedDocument('index');
const isServed = 'edition' in project;
const isProject = project.files.length > 1;

const filesById = new Map(project.files.map((file) => [file.id, file]));
const filesByPath = new Map(project.files.map((file) => [file.path, file]));
for (const file of project.files) Object.assign(file, { predicates: [], findings: [] });
for (const finding of project.findings) filesByPath.get(finding.path)?.findings.push(finding);

const predicatesByKey = new Map();
for (const [key, label, fileId, line, column, fate] of project.predicates) {
  const file = filesById.get(fileId);
  const predicate = { key, label, path: file.path, line, column, fate };
  predicatesByKey.set(key, predicate);
  file.predicates.push(predicate);
}

// A predicate of the sources goes without its module, and so does a built-in.
const labelOf = (key) => predicatesByKey.get(key)?.label ?? key.replace(/^system:/, '');

// Throws an Error whose message is fit to show.
async function request(path, parameters = {}, body = undefined) {
  const token = new URLSearchParams(location.search).get('token');
  const address = `${path}?${new URLSearchParams({ token, ...parameters })}`;
  const response = await fetch(
    address,
    body && { method: 'POST', body: JSON.stringify(body) },
  ).catch(() => {
    throw new Error('The explorer is no longer running.');
  });
  if (!response.ok) throw new Error((await response.text()).trim());
  return response.json();
}

// Goes on only if the server still has the analysis that this page shows.
async function requestOfEdition(path, parameters, body) {
  const reply = await request(path, parameters, body);
  if (reply.edition === project.edition) return reply;
  location.reload();
  return new Promise(() => {});
}

async function loadSource(file) {
  file.source ??= new Source(
    file,
    embeddedDocument(file.id) ?? (await requestOfEdition('/file', { id: file.id })),
  );
  return file.source;
}

// The goals that stand for an expansion, such as that of a record, all have its extent.
function isWritten(goal, i, goals) {
  const isTwin = (other) => other?.from === goal.from && other.to === goal.to;
  return goal.variables.length > 0 || !(isTwin(goals[i - 1]) || isTwin(goals[i + 1]));
}

// A file's text and all that is known of it. pltypes counts characters where JavaScript counts
// UTF-16 units; every offset that leaves this class is of the second kind.
class Source {
  constructor(file, { text, types, definitions, predicates, clauses }) {
    this.file = file;
    this.text = text;
    this.tokens = tokenise(text);
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n(?!$)/g), (match) => match.index + 1)];
    this.pairs = Array.from(text.matchAll(/[\u{10000}-\u{10ffff}]/gu), ({ index }, i) => index - i);
    this.types = types;
    this.grammar = new Grammar(definitions);
    this.predicates = new Map(predicates.map((predicate) => [predicate.key, predicate]));
    this.goals = clauses
      .flatMap(([owner, ...rows]) => rows.map((row) => this.#goal(owner, row)))
      .sort((a, b) => a.from - b.from || b.to - a.to)
      .filter(isWritten);
  }

  #goal(owner, [from, to, callee, succeeds, ...numbers]) {
    const variables = [];
    for (let i = 0; i < numbers.length; i += 4) {
      const at = this.offset(numbers[i]);
      const name = this.text.slice(at, this.offset(numbers[i + 1]));
      // Clauses that stand for an expansion have variables that are written nowhere.
      if (!/^[_\p{Lu}\p{Lt}][\p{L}\p{N}\p{M}_.]*$/u.test(name)) continue;
      const [before, after] = [this.types[numbers[i + 2]], this.types[numbers[i + 3]]];
      variables.push({ name, at, before, after });
    }
    return { from: this.offset(from), to: this.offset(to), owner, callee, succeeds, variables };
  }

  offset(characters) {
    return characters + lastUpTo(this.pairs, characters - 1) + 1;
  }

  offsetAt(line, column) {
    let at = this.lineStarts[line - 1] ?? this.text.length;
    for (let i = 0; i < column && at < this.text.length; ++i) {
      at += this.text.codePointAt(at) > 0xffff ? 2 : 1;
    }
    return at;
  }

  // The offsets of something that has a place and an end, such as a finding.
  extent({ line, column, endLine, endColumn }) {
    return { from: this.offsetAt(line, column), to: this.offsetAt(endLine, endColumn) };
  }

  lineOf(offset) {
    return lastUpTo(this.lineStarts, offset) + 1;
  }

  placeOf(offset) {
    const line = this.lineOf(offset);
    const column = Array.from(this.text.slice(this.lineStarts[line - 1], offset)).length;
    return { path: this.file.path, line, column };
  }

  tokenIndexAt(offset) {
    return lastUpTo(this.tokens, offset, (token) => token.from);
  }

  // The extent of the clause or directive around an offset.
  clauseAt(offset) {
    let first = Math.max(0, this.tokenIndexAt(offset));
    let last = first;
    while (first > 0 && this.tokens[first - 1].kind !== 'end') --first;
    while (last < this.tokens.length - 1 && this.tokens[last].kind !== 'end') ++last;
    return { from: this.tokens[first]?.from ?? 0, to: this.tokens[last]?.to ?? 0 };
  }

  // The heads and goals of that clause, each before those within it.
  goalsAround(offset) {
    const { from, to } = this.clauseAt(offset);
    const countBefore = (limit) => lastUpTo(this.goals, limit - 1, (goal) => goal.from) + 1;
    return this.goals.slice(countBefore(from), countBefore(to));
  }

  goalAt(offset) {
    return this.goalsAround(offset).findLast((goal) => goal.from <= offset && offset < goal.to);
  }

  // The predicate whose clause is there, as far as the analysis tells.
  ownerAt(offset) {
    const [goal] = this.goalsAround(offset);
    if (goal) return predicatesByKey.get(goal.owner);
    const { from, to } = this.clauseAt(offset);
    const [first, last] = [this.lineOf(from), this.lineOf(to)];
    const head = this.tokens[this.tokenIndexAt(this.#firstCode(from))];
    const name = head && `${this.text.slice(head.from, head.to)}/`;
    return this.file.predicates.findLast(
      ({ label, line }) =>
        line !== null && line <= last && (line >= first || label.startsWith(name)),
    );
  }

  #firstCode(from) {
    let i = this.tokenIndexAt(from);
    while (this.tokens[i]?.kind === 'comment') ++i;
    return this.tokens[i]?.from ?? from;
  }
}
