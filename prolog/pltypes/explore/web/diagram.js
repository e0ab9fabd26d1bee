// Draws types that lead to each other. Each is a label with its alternatives below it, a
// constructor is a record of its arguments, and a wire runs from each use of a type back to its
// label, along a lane of its own on the right.

const drawing = {
  types: 6,
  rows: 8,
  width: 360,
  functorLength: 18, // What is beyond these is left to the rules.
  box: 22,
  padding: 7,
  indent: 26,
  gap: 8,
  wireGap: 7,
  lane: 12,
  colours: 6,
};

const ruler = document.createElement('canvas').getContext('2d');
ruler.font = `12px ${getComputedStyle(document.body).getPropertyValue('--mono')}`;

const textWidth = (text) => ruler.measureText(text).width;
const cellWidth = (pieces) =>
  textWidth(pieces.map(({ text }) => text).join('')) + 2 * drawing.padding;

// The alternatives as rows of cells. Constants share a row if there are many.
function rowsOf(grammar, name, cycle) {
  const rows = { constant: [], recursive: [], other: [] };
  for (const { text, functor, cells } of grammar.definitions.get(name).alternatives) {
    const uses = grammar.namesIn([text]).some((used) => cycle.includes(used));
    const kind = (uses && 'recursive') || (cells?.length > 0 ? 'other' : 'constant');
    rows[kind].push({ text, functor, cells: cells ?? [text] });
  }
  if (rows.constant.length > 2) {
    const text = rows.constant.map((row) => row.text).join(' ; ');
    rows.constant = [{ text, cells: [shortened(text, 40)] }];
  }
  const recursive = rows.recursive.slice(0, drawing.rows - 1);
  const ending = [...rows.constant, ...rows.other];
  const shown = [...ending.slice(0, drawing.rows - recursive.length), ...recursive];
  const omitted = ending.length + rows.recursive.length - shown.length;
  return omitted > 0 ? [...shown, { functor: `${omitted} more…`, cells: [] }] : shown;
}

class Diagram {
  #shapes = [];
  #uses = []; // {name, x, y, drop}: where a wire starts, and how far it falls before it turns.
  #labels = new Map(); // Where the wires of a name end.
  #right = 0;
  #y = 2;

  constructor(grammar, cycle) {
    this.grammar = grammar;
    this.names = cycle.slice(0, drawing.types);
    for (const name of this.names) this.#drawType(name, rowsOf(grammar, name, cycle));
  }

  #colour(name) {
    return `colour-${this.names.indexOf(name) % drawing.colours}`;
  }

  #drawType(name, rows) {
    const { box, padding, indent, gap } = drawing;
    const width = textWidth(name) + 3 * padding;
    const top = this.#y;
    this.#shapes.push(
      svg(
        `g.label.${this.#colour(name)}`,
        svg('rect', { x: 1, y: top, width, height: box, rx: box / 2 }),
        svg('text', { x: 1 + 1.5 * padding, y: top + box / 2 }, name),
      ),
    );
    this.#labels.set(name, { x: 1 + width, y: top + box / 2 });
    this.#right = Math.max(this.#right, width + gap);
    this.#y += box + gap;
    for (const row of rows) {
      const d = `M${indent / 2} ${top + box}V${this.#y + box / 2 - 5}q0 5 5 5H${indent}`;
      this.#shapes.push(svg('path.branch', { d }));
      this.#drawRow(row);
    }
    this.#y += gap;
  }

  #drawRow({ text, functor, cells }) {
    const targets = [];
    const first = this.#shapes.length;
    let x = drawing.indent;
    if (functor) {
      const name = { text: shortened(functor, drawing.functorLength), kind: 'constructor' };
      x = this.#drawCell(x, [name], 'functor', targets);
    }
    for (const pieces of this.#fitting(cells, x)) x = this.#drawCell(x, pieces, 'cell', targets);
    this.#shapes.push(svg('g', svg('title', text), this.#shapes.splice(first)));
    this.#right = Math.max(this.#right, x);
    this.#y += drawing.box + drawing.gap + targets.length * drawing.wireGap;
  }

  // The pieces of each cell. While the row is too wide, the widest cell that has more than its
  // wires is reduced to those.
  #fitting(texts, left) {
    const cells = texts.map((text) => {
      const pieces = this.grammar.pieces(text);
      return { pieces, width: cellWidth(pieces) };
    });
    let excess = cells.reduce((sum, { width }) => sum + width, left - drawing.width);
    for (const cell of [...cells].sort((a, b) => b.width - a.width)) {
      const pieces = this.#reduced(cell.pieces);
      const saved = cell.width - cellWidth(pieces);
      if (excess <= 0 || saved <= 0) continue;
      cell.pieces = pieces;
      excess -= saved;
    }
    return cells.map(({ pieces }) => pieces);
  }

  #reduced(pieces) {
    return pieces.flatMap((piece, i) => {
      if (this.#isWired(piece)) return [piece];
      return i === 0 || this.#isWired(pieces[i - 1]) ? [{ text: '…', kind: 'symbol' }] : [];
    });
  }

  #isWired({ text, kind }) {
    return kind === 'name' && this.names.includes(text);
  }

  #drawCell(left, pieces, role, targets) {
    const { box, padding, wireGap } = drawing;
    let x = left + padding;
    const spans = pieces.map((piece) => {
      const width = textWidth(piece.text);
      const isWired = this.#isWired(piece);
      if (isWired) {
        if (!targets.includes(piece.text)) targets.push(piece.text);
        const drop = (targets.indexOf(piece.text) + 1) * wireGap + 1;
        this.#uses.push({ name: piece.text, x: x + width / 2, y: this.#y + box, drop });
      }
      x += width;
      return svg('tspan', { class: isWired ? this.#colour(piece.text) : piece.kind }, piece.text);
    });
    this.#shapes.push(
      svg('rect', { class: role, x: left, y: this.#y, width: x + padding - left, height: box }),
      svg('text.type', { x: left + padding, y: this.#y + box / 2 }, spans),
    );
    return x + padding;
  }

  #wires(name, lane) {
    const end = this.#labels.get(name);
    const uses = this.#uses.filter((use) => use.name === name);
    const wires = uses.map(({ x, y, drop }) => {
      const turn = end.y < y ? -5 : 5;
      const d =
        `M${x} ${y}v${drop - 5}q0 5 5 5H${lane - 5}q5 0 5 ${turn}` +
        `V${end.y - turn}q0 ${turn} -5 ${turn}H${end.x + 7}`;
      return [svg('path.wire', { d }), svg('circle', { cx: x, cy: y, r: 2.5 })];
    });
    return svg(
      'g',
      { class: this.#colour(name) },
      wires,
      uses.length > 0 && svg('path', { d: `M${end.x + 1} ${end.y}l8 -4v8z` }),
    );
  }

  element() {
    const laneOf = (i) => this.#right + (this.names.length - i) * drawing.lane;
    const [width, height] = [Math.ceil(laneOf(0)) + 2, this.#y - drawing.gap];
    const element = svg(
      'svg',
      {
        role: 'img',
        'aria-label': `Diagram of ${this.names.join(', ')}`,
        width,
        viewBox: `0 0 ${width} ${height}`,
      },
      this.#shapes,
      this.names.map((name, i) => this.#wires(name, laneOf(i))),
    );
    element.style.minWidth = `${0.8 * width}px`;
    return element;
  }
}

function diagramView(grammar, cycle) {
  const omitted = cycle.length - drawing.types;
  return html(
    'figure.diagram',
    new Diagram(grammar, cycle).element(),
    omitted > 0 && html('figcaption', `The cycle has ${count(omitted, 'more type')}.`),
  );
}
