// The types of a goal's variables, on a card that follows the pointer or the keys.

const rulesOnCard = 3;
const variablesShown = 16;

const isOccurrence = (piece, { name, at }) =>
  piece.textContent === name && (name !== '_' || piece.from === at);

function goalTitle(source, goal) {
  const text = source.text.slice(goal.from, Math.min(goal.to, goal.from + 400));
  return html('code.goal-text', shortened(visible(text).replace(/\s+/g, ' '), 100));
}

function variablesView({ grammar }, { variables, callee, succeeds }, chosen) {
  const isHead = callee === null;
  const columns = isHead ? ['on entry', 'on exit'] : ['before', 'after'];
  const shown = variables.filter((variable, i) => i < variablesShown || variable === chosen);
  const rows = shown.map((variable) => {
    const name = html('th.variable', { scope: 'row' }, variable.name);
    const cells = changeCells(grammar, variable.before, succeeds ? variable.after : null);
    return html(variable === chosen ? 'tr.chosen' : 'tr', name, cells);
  });
  const hidden = variables.length - shown.length;
  return [
    rows.length > 0 &&
      html('table.variables', headingRow(columns.slice(0, succeeds ? 2 : 1)), rows),
    hidden > 0 && html('p.remark', `${count(hidden, 'more variable')}; point at one to see it.`),
    !succeeds && html('p.remark', `This ${isHead ? 'clause' : 'goal'} never succeeds.`),
  ];
}

const typesOfGoal = ({ variables, succeeds }) =>
  variables.flatMap(({ before, after }) => (succeeds ? [before, after] : [before]));

function prefixViews(source, goal) {
  return (sourceView.remarks.get(source.lineOf(goal.from))?.prefixes ?? [])
    .filter(({ line, column }) => source.offsetAt(line, column) === goal.from)
    .map(({ verdict, needs }) => {
      const wanted = needs.map(
        ({ kind, predicate }) => `the ${kind} type of ${labelOf(predicate)}`,
      );
      const reason = wanted.length > 0 ? `: it needs ${wanted.join(', ')}` : '';
      return html(`p.remark.${verdict}`, `${verdictWords[verdict]}${reason}.`);
    });
}

const card = {
  element: byId('card'),
  lit: [],

  light(pieces, name) {
    for (const piece of pieces) piece.classList.add(name);
    this.lit.push([pieces, name]);
  },

  hide() {
    for (const [pieces, name] of this.lit) for (const piece of pieces) piece.classList.remove(name);
    this.lit = [];
    this.element.hidden = true;
  },

  // `piece` is the part of the goal that the pointer is on, if any.
  show(goal, piece) {
    const { source } = sourceView;
    const { grammar } = source;
    this.hide();
    const pieces = sourceView.pieces(goal);
    this.light(pieces, 'lit');
    const chosen = piece && goal.variables.find((variable) => isOccurrence(piece, variable));
    if (chosen) {
      const inClause = sourceView.pieces(source.clauseAt(goal.from));
      const occurrences = inClause.filter((other) => isOccurrence(other, chosen));
      this.light(occurrences, 'same');
    }
    const texts = typesOfGoal(chosen ? { ...goal, variables: [chosen] } : goal);
    const names = [...new Set(grammar.namesIn(texts))].slice(0, rulesOnCard);
    const rules = names.map((name) => ruleView(grammar, name, ruleLength / 2));
    const role = goal.callee === null ? 'head' : labelOf(goal.callee);
    fill(
      this.element,
      html('header', goalTitle(source, goal), html('small', role)),
      variablesView(source, goal, chosen),
      prefixViews(source, goal),
      rules.length > 0 && html('footer', rules),
    );
    this.place(piece ?? pieces[0], !piece);
  },

  showUnreached(piece) {
    this.hide();
    fill(this.element, html('p.remark', 'The analysis reaches no goal here.'));
    this.place(piece);
  },

  // Without a pointer to be near, the card keeps aside, where it hides the least code.
  place(piece, isAside = false) {
    if (!piece) return;
    this.element.hidden = false;
    const { left, top, bottom } = piece.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, style } = this.element;
    const fitsBelow = bottom + height + 14 < innerHeight;
    const aside = isAside ? sourceView.element.getBoundingClientRect().right - width - 20 : 0;
    style.left = `${Math.max(8, Math.min(Math.max(left - 12, aside), innerWidth - width - 8))}px`;
    style.top = `${fitsBelow ? bottom + 6 : Math.max(8, top - height - 6)}px`;
    this.placedAt = sourceView.element.scrollTop;
  },
};

const pieceOf = ({ target }) => (target.from === undefined ? null : target);

// A move, unlike an entry, is not caused by text that scrolls under a resting pointer.
let pointedAt = null;
sourceView.element.addEventListener('mousemove', (event) => {
  if (event.target === pointedAt) return;
  pointedAt = event.target;
  const piece = event.buttons === 0 && pieceOf(event);
  const goal = piece && !piece.matches('.indent, .comment') && sourceView.source.goalAt(piece.from);
  if (goal) card.show(goal, piece);
  else if (piece && piece.matches('.variable') && sourceView.source.ownerAt(piece.from)) {
    card.showUnreached(piece);
  } else card.hide();
});

sourceView.element.addEventListener('mouseleave', () => {
  pointedAt = null;
  card.hide();
});

sourceView.element.addEventListener('scroll', () => {
  if (sourceView.element.scrollTop !== card.placedAt) card.hide();
});

sourceView.element.addEventListener('click', (event) => {
  const piece = pieceOf(event);
  if (!piece || !getSelection().isCollapsed) return;
  select(piece.from);
  if (piece.matches('.call')) followGoal();
});

// Moves to the next or the previous goal, starting from what is in sight.
function stepGoal(step) {
  const { source } = sourceView;
  const { goals } = source;
  const isInSight =
    selection.offset !== null && sourceView.isInSight(source.lineOf(selection.offset));
  const from = isInSight ? selection.offset : source.lineStarts[sourceView.firstLineInSight() - 1];
  const index =
    isInSight && selection.goal
      ? goals.indexOf(selection.goal) + step
      : lastUpTo(goals, from - 1, (goal) => goal.from) + (step > 0 ? 1 : 0);
  const goal = goals[index] ?? selection.goal;
  if (!goal) return;
  sourceView.element.focus({ preventScroll: true });
  select(goal.from, goal);
  sourceView.reveal(source.lineOf(goal.from));
  card.show(goal);
}

function followGoal() {
  const callee = predicatesByKey.get(selection.goal?.callee);
  if (callee) go(predicateAddress(callee));
}
