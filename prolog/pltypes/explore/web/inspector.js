// All that is known of the selected predicate and of the selected goal.

// Patterns with more characters than this are shown as tables, with a row for each argument.
const longestHead = 56;

const section = (title, ...content) => html('section', html('h3', title), content);
const never = () => html('span.never', 'never succeeds');

function placeLink(place) {
  const text = `${place.path}:${place.line}`;
  return filesByPath.has(place.path) ? link(address(place), text) : text;
}

// Each of several unrelated programs has a `user` of its own, which its file tells already.
function moduleOf({ key, label }) {
  return key !== label && !key.startsWith("'user (") && `${key.slice(0, -label.length - 1)} · `;
}

const inspector = {
  element: byId('inspector'),

  async draw() {
    const { predicate, goal } = selection;
    const here = sourceView.source;
    // The clauses of a multifile predicate may be far from its first.
    const home = predicate && (await loadSource(filesByPath.get(predicate.path)));
    if (predicate !== selection.predicate || goal !== selection.goal) return;
    if (!predicate && !goal) {
      fill(this.element, this.welcome());
      return;
    }
    const details = home?.predicates.get(predicate.key);
    const grammar = home && home !== here ? home.grammar.with(here.grammar) : here.grammar;
    const texts = [
      goal ? typesOfGoal(goal) : [],
      details ? this.typesOf(home, details) : [],
    ].flat();
    fill(
      this.element,
      predicate && this.heading(predicate),
      details && [this.patterns(home, details), this.signature(home, details)],
      goal?.variables.length > 0 && this.variables(here, goal),
      grammar.namesIn(texts).length > 0 && section('Definitions', definitionViews(grammar, texts)),
      details && [this.assertions(details), this.callers(details)],
    );
    if (predicate !== this.shown) this.element.scrollTop = 0;
    this.shown = predicate;
  },

  welcome() {
    return html(
      'div.welcome',
      html('p', 'Choose a predicate to see its types and its safe calls.'),
      html('p', 'Point at a goal, or press ', html('kbd', 'j'), ', to see its variables.'),
    );
  },

  typesOf({ types }, { patterns, signature }) {
    const inferred = patterns.map(({ call, success }) => [call, success ?? []]);
    const demanded = signature?.demands.map(({ success, calls }) => [success, calls]);
    const numbers = [inferred, signature?.calls ?? [], demanded ?? []].flat(Infinity);
    return numbers.map((number) => types[number]);
  },

  heading(predicate) {
    const { key, label, line } = predicate;
    const place = html('small', moduleOf(predicate), line ? placeLink(predicate) : 'no clauses');
    const title = 'Say what the types should be, and find the clause that is to blame';
    return html(
      'header',
      html('div', html('h2', html('code', label)), place),
      isServed && line && button('Diagnose', () => diagnosis.start(key), { title }),
    );
  },

  head({ grammar, types }, name, numbers) {
    const texts = numbers.map((number) => types[number]);
    return headView(grammar, name, texts);
  },

  patterns(source, { name, patterns }) {
    if (patterns.length === 0) {
      return section('Inferred types', html('p.remark', 'No entry leads to this predicate.'));
    }
    const textOf = (numbers) => numbers.map((number) => source.types[number]).join(', ');
    const isLong = (numbers) => numbers?.length > 1 && textOf(numbers).length > longestHead;
    const view = patterns.some(({ call, success }) => isLong(call) || isLong(success))
      ? (pattern) => this.patternTable(source, pattern)
      : (pattern) => this.patternHeads(source, name, pattern);
    const title = patterns.length > 1 ? count(patterns.length, 'call pattern') : 'Inferred types';
    return section(title, paged(patterns, 4, view));
  },

  patternHeads(source, name, { call, success }) {
    return html(
      'dl.pattern',
      [html('dt', 'call'), html('dd', this.head(source, name, call))],
      [html('dt', 'success'), html('dd', success ? this.head(source, name, success) : never())],
    );
  },

  patternTable({ grammar, types }, { call, success }) {
    const rows = call.map((number, i) => {
      const cells = changeCells(grammar, types[number], success && types[success[i]]);
      return html('tr', html('th', { scope: 'row' }, `${i + 1}`), cells);
    });
    const heading = headingRow(['call', success ? 'success' : never()]);
    return html('div.pattern', html('table.variables', heading, rows));
  },

  signature(source, { name, signature }) {
    if (!signature) return null;
    const { calls, demands, obstacle } = signature;
    const note = ({ place, text }) =>
      html('p.obstacle', text, ' ', place && html('small', placeLink(place)));
    const demand = (demanded) => [
      html('p.remark', 'To succeed as ', this.head(source, name, demanded.success)),
      this.safeCalls(source, name, demanded.calls),
    ];
    return section(
      'Safe calls',
      this.safeCalls(source, name, calls),
      calls.length > 0 && obstacle.length > 0 && html('p.remark', 'A clause is left out:'),
      obstacle.map(note),
      demands.map(demand),
    );
  },

  safeCalls(source, name, calls) {
    if (calls.length === 0) return html('p.remark', 'No safe call is found.');
    return paged(calls, 6, (numbers) => html('div.safe-call', this.head(source, name, numbers)));
  },

  variables(source, goal) {
    const title = `At line ${source.lineOf(goal.from)}`;
    return section(title, goalTitle(source, goal), variablesView(source, goal));
  },

  assertions({ assertions }) {
    const row = ({ status, place }) =>
      html('p.item', html(`span.status.${status}`, status), html('small', placeLink(place)));
    return assertions.length > 0 && section('Declarations', assertions.map(row));
  },

  callers({ callers }) {
    const row = ([fileId, line, column, key]) => {
      const { path } = filesById.get(fileId);
      const caller = html('code', key === null ? 'a directive' : labelOf(key));
      const href = address({ path, line, column });
      return html('a.item', { href }, caller, html('small', `${path}:${line}`));
    };
    return callers.length > 0 && section('Called from', paged(callers, 8, row));
  },
};

// A name leads to its definition.
inspector.element.addEventListener('click', ({ target }) => {
  if (!target.matches('.name')) return;
  const find = () =>
    [...inspector.element.querySelectorAll('.definition')].find(
      ({ dataset }) => dataset.name === target.textContent,
    );
  for (let more; !find() && (more = inspector.element.querySelector('.definition + .more'));) {
    more.click();
  }
  find()?.focus();
});
