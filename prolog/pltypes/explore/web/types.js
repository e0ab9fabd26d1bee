// Types as text, with the names in them told from the rest.

// The alternatives of a rule beyond so many characters are shown on request.
const ruleLength = 160;
const longestWord = 20;

// The definitions of the names that the types of one file use.
class Grammar {
  #pieces = new Map();

  constructor(definitions) {
    this.definitions = new Map(definitions.map((definition) => [definition.name, definition]));
  }

  // A name means the same in every file.
  with(other) {
    return new Grammar([...this.definitions.values(), ...other.definitions.values()]);
  }

  // Splits a text into {text, kind}. A whole defined name such as tree(nat) is of kind `name`.
  pieces(text) {
    if (!this.#pieces.has(text)) this.#pieces.set(text, this.#split(text));
    return this.#pieces.get(text);
  }

  #split(text) {
    const tokens = tokenise(text);
    const pieces = [];
    let done = 0;
    tokens.forEach(({ kind, from, to }, i) => {
      if (from < done) return;
      if (from > done) pieces.push({ text: text.slice(done, from), kind: 'punctuation' });
      const isWord = kind === 'atom' || kind === 'head' || kind === 'quoted';
      const end = isWord && text[from - 1] !== '^' ? endOfApplication(text, tokens, i) : 0;
      const isName = end > 0 && this.definitions.has(text.slice(from, end));
      done = isName ? end : to;
      let shown = kind;
      if (isWord) shown = end > 0 ? 'basic' : 'constructor';
      pieces.push({ text: text.slice(from, done), kind: isName ? 'name' : shown });
    });
    return pieces;
  }

  namesIn(texts) {
    return texts.flatMap((text) =>
      this.pieces(text)
        .filter(({ kind }) => kind === 'name')
        .map((piece) => piece.text),
    );
  }

  namesUsedBy(name) {
    const definition = this.definitions.get(name);
    definition.uses ??= [...new Set(this.namesIn(definition.alternatives.map(({ text }) => text)))];
    return definition.uses;
  }

  // The names and all that they lead to, nearest first.
  closure(names) {
    const found = new Set(names);
    for (const name of found) for (const used of this.namesUsedBy(name)) found.add(used);
    return [...found];
  }

  // The names that lead to each other and to this one, which is first. None if it is not recursive.
  cycleOf(name) {
    const below = this.closure(this.namesUsedBy(name));
    if (!below.includes(name)) return [];
    const users = new Map(below.map((other) => [other, []]));
    for (const user of below) for (const used of this.namesUsedBy(user)) users.get(used).push(user);
    const above = new Set([name]);
    for (const other of above) for (const user of users.get(other)) above.add(user);
    return this.closure([name]).filter((other) => above.has(other));
  }
}

function endOfApplication(text, tokens, index) {
  if (text[tokens[index].to] !== '(') return tokens[index].to;
  for (let depth = 0, i = index + 1; i < tokens.length; ++i) {
    const mark = tokens[i].kind === 'punctuation' && text[tokens[i].from];
    depth += (mark === '(') - (mark === ')');
    if (depth === 0) return tokens[i].to;
  }
  return text.length;
}

// A line may break within a type, but within a word only if that is too long for any column.
function typeView(grammar, text) {
  const view = (piece) => [
    html(`span.${piece.kind}${piece.text.length > longestWord ? '.long' : ''}`, piece.text),
    /^[|\]]$/.test(piece.text) && html('wbr'),
  ];
  return html('span.type', grammar.pieces(text).map(view));
}

// A predicate's name with types as its arguments.
function headView(grammar, name, texts) {
  const args = texts.map((text, i) =>
    html('span.unbroken', typeView(grammar, text), i + 1 < texts.length ? ',' : ')'),
  );
  return html('code.typed-head', name, args.length > 0 && ['(', separated(args, ' ')]);
}

const headingRow = (names) =>
  html(
    'tr',
    html('td'),
    names.map((name) => html('th', { scope: 'col' }, name)),
  );

// A type before and after, as cells of a table in which what changes stands out.
function changeCells(grammar, before, after) {
  return [
    html('td', typeView(grammar, before)),
    after !== null &&
      html('td', after === before ? html('span.unchanged', 'same') : typeView(grammar, after)),
  ];
}

function ruleView(grammar, name, room = ruleLength) {
  const { alternatives } = grammar.definitions.get(name);
  let shown = 1;
  for (let length = alternatives[0].text.length; shown < alternatives.length; ++shown) {
    length += alternatives[shown].text.length + 3;
    if (length > room) break;
  }
  const hidden = alternatives.length - shown;
  const views = alternatives
    .slice(0, shown)
    .map(({ text }, i) => html('span.unbroken', i > 0 && '; ', typeView(grammar, text)));
  const showAll = () => rule.replaceWith(ruleView(grammar, name, Infinity));
  const more = hidden > 0 && [' ; ', button(`${hidden} more`, showAll, { class: 'link' })];
  const rule = html('div.rule', typeView(grammar, name), ' → ', separated(views, ' '), more);
  return rule;
}

// The rule of each name that the texts lead to, and a diagram for each cycle among them.
function definitionViews(grammar, texts) {
  const drawn = new Set();
  return paged(grammar.closure(grammar.namesIn(texts)), 12, (name) => {
    const cycle = drawn.has(name) ? [] : grammar.cycleOf(name);
    for (const member of cycle) drawn.add(member);
    return html(
      'div.definition',
      { 'data-name': name, tabindex: -1 },
      ruleView(grammar, name),
      cycle.length > 0 && diagramView(grammar, cycle),
    );
  });
}
