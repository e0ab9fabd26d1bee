// The source, with findings in place. Lines are plain text until they come near the window.

const chunkLines = 100;

// Highlighting stops here, since a line of generated data may have a million tokens.
const longestHighlighted = 4000;

const severities = ['error', 'warning', 'note'];
const verdicts = ['incorrect', 'unknown', 'correct'];
const verdictWords = { incorrect: 'Incorrect', unknown: 'Not yet known', correct: 'Correct' };

const worstSeverity = (findings) =>
  severities.find((severity) => findings.some((finding) => finding.severity === severity));

// Characters that would be invisible, or would reorder the text around them.
const visible = (text) =>
  text
    .replace(/[\0-\x08\x0b-\x1f]/g, (control) =>
      String.fromCharCode(0x2400 + control.charCodeAt(0)),
    )
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, '\ufffd');

function findingView({ severity, code, headline, explanation }, ...more) {
  return html(
    'div',
    { class: `finding ${severity}`, role: 'note' },
    html('p', html('strong', severity), ' ', headline, ' ', html('small', code)),
    explanation.map((line) => html('p.explanation', line)),
    more,
  );
}

const sourceView = {
  element: byId('source'),
  source: null,
  chunks: [],
  remarks: new Map(), // By line: the findings that touch it and end at it, and its prefixes.

  show(source) {
    if (source === this.source) return;
    this.source = source;
    this.observer?.disconnect();
    this.observer = new IntersectionObserver(
      (entries) => {
        for (const { isIntersecting, target } of entries) if (isIntersecting) this.draw(target);
      },
      { root: this.element, rootMargin: '100% 0px' },
    );
    this.chunks = [];
    for (let first = 1; first <= source.lineStarts.length; first += chunkLines) {
      this.chunks.push(this.plainChunk(first));
    }
    this.element.style.setProperty('--digits', Math.max(3, `${source.lineStarts.length}`.length));
    fill(this.element, this.chunks).scrollTop = 0;
    fill(byId('file-name'), source.file.path);
    this.annotate();
  },

  plainChunk(first) {
    const { text, lineStarts } = this.source;
    const last = Math.min(first + chunkLines - 1, lineStarts.length);
    const chunk = html('div.plain', text.slice(lineStarts[first - 1], lineStarts[last]));
    chunk.style.setProperty('--lines', last - first + 1);
    this.observer.observe(chunk);
    return Object.assign(chunk, { first, last });
  },

  // Takes up the findings and the verdicts of the diagnosis as they are now.
  annotate() {
    if (!this.source) return;
    const { source } = this;
    const inFile = ({ path }) => path === source.file.path;
    this.remarks = new Map();
    const gravity = ({ severity }) => severities.indexOf(severity);
    const findings = allFindings().filter(inFile);
    for (const finding of findings.sort((a, b) => gravity(a) - gravity(b))) {
      const { line, endLine } = finding;
      const extent = { ...source.extent(finding), severity: finding.severity };
      const last = Math.min(endLine, line + 5, source.lineStarts.length);
      for (let n = line; n <= last; ++n) this.remarksAt(n).extents.push(extent);
      this.remarksAt(last).findings.push(finding);
    }
    for (const prefix of diagnosis.prefixes().filter(inFile)) {
      this.remarksAt(prefix.line).prefixes.push(prefix);
    }
    for (const chunk of this.chunks) if (!chunk.className) this.drawLines(chunk);
  },

  remarksAt(line) {
    if (!this.remarks.has(line))
      this.remarks.set(line, { extents: [], findings: [], prefixes: [] });
    return this.remarks.get(line);
  },

  draw(chunk) {
    if (!chunk?.className) return;
    chunk.className = '';
    this.observer.unobserve(chunk);
    this.drawLines(chunk);
  },

  drawLines(chunk) {
    chunk.lines = [];
    const views = [];
    for (let n = chunk.first; n <= chunk.last; ++n) {
      chunk.lines.push(this.lineView(n));
      views.push(
        chunk.lines.at(-1),
        this.remarks.get(n)?.findings.map((one) => findingView(one)),
      );
    }
    fill(chunk, views);
  },

  lineView(n) {
    const { extents = [], prefixes = [] } = this.remarks.get(n) ?? {};
    const verdict = verdicts.find((one) => prefixes.some((prefix) => prefix.verdict === one));
    const line = html('div.line', { 'data-line': n, 'data-verdict': verdict });
    for (const { from, to, kind } of this.piecesOf(n)) {
      const marked = worstSeverity(
        extents.filter((extent) => extent.from < to && from < extent.to),
      );
      const piece = document.createElement('span');
      piece.className = marked ? `${kind} in-${marked}` : kind;
      piece.textContent = visible(this.source.text.slice(from, to));
      line.append(Object.assign(piece, { from, to }));
    }
    return line;
  },

  // The tokens of a line and the layout between them.
  piecesOf(n) {
    const { text, tokens, lineStarts } = this.source;
    const start = lineStarts[n - 1];
    const end = endOfLine(text, start);
    const pieces = [];
    let done = start;
    for (let i = Math.max(0, this.source.tokenIndexAt(start)); tokens[i]?.from < end; ++i) {
      const [from, to] = [Math.max(tokens[i].from, start), Math.min(tokens[i].to, end)];
      if (to <= from) continue;
      if (from > start + longestHighlighted) break;
      if (from > done) pieces.push({ from: done, to: from, kind: done === start ? 'indent' : '' });
      pieces.push({ from, to, kind: this.kindOf(tokens[i]) });
      done = to;
    }
    return done < end ? [...pieces, { from: done, to: end, kind: '' }] : pieces;
  },

  kindOf({ kind, from, to }) {
    if (kind !== 'atom' && kind !== 'quoted') return kind;
    const { goals } = this.source;
    const goal = goals[lastUpTo(goals, from, (other) => other.from)];
    if (goal?.from !== from || goal.callee === null) return kind;
    // A goal with an infix operator starts with something other than its name.
    if (!`:${goal.callee}`.includes(`:${this.source.text.slice(from, to)}/`)) return kind;
    return predicatesByKey.has(goal.callee) ? 'call' : 'library-call';
  },

  // The element of a line, which is drawn if need be.
  line(n) {
    const chunk = this.chunks[Math.floor((n - 1) / chunkLines)];
    this.draw(chunk);
    return chunk?.lines[n - chunk.first];
  },

  // The pieces that are drawn of an extent.
  pieces({ from, to }) {
    const [first, last] = [this.source.lineOf(from), this.source.lineOf(to)];
    return this.chunks
      .slice(Math.floor((first - 1) / chunkLines), Math.floor((last - 1) / chunkLines) + 1)
      .flatMap((chunk) => chunk.lines ?? [])
      .filter(({ dataset }) => first <= dataset.line && dataset.line <= last)
      .flatMap((line) => [...line.children])
      .filter((piece) => piece.from < to && from < piece.to);
  },

  // Scrolls only if the line, or the room for a finding below it, is out of sight.
  reveal(n) {
    const line = this.line(n);
    if (!line) return;
    for (const near of [n - chunkLines / 2, n + chunkLines / 2]) this.line(near);
    const frame = this.element.getBoundingClientRect();
    const { top } = line.getBoundingClientRect();
    if (top < frame.top + 20 || top > frame.top + 0.7 * frame.height) {
      this.element.scrollTop += top - frame.top - frame.height / 4;
    }
  },

  markLine(n) {
    this.element.querySelector('.line.current')?.classList.remove('current');
    if (n) this.line(n)?.classList.add('current');
  },

  isInSight(n) {
    const frame = this.element.getBoundingClientRect();
    const { top } = this.line(n).getBoundingClientRect();
    return frame.top <= top && top < frame.bottom;
  },

  firstLineInSight() {
    const { top } = this.element.getBoundingClientRect();
    const topOf = (element) => element.getBoundingClientRect().top;
    const chunk = this.chunks[Math.max(0, lastUpTo(this.chunks, top, topOf))];
    this.draw(chunk);
    return Math.min(chunk.last, chunk.first + lastUpTo(chunk.lines, top - 1, topOf) + 1);
  },
};
