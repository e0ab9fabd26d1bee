// Splits Prolog text into tokens. It needs no operators, and takes any text.

const tokenPatterns = [
  ['comment', /%[^\n]*/y],
  ['number', /0'(?:\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|[^])|''|[^])/uy],
  ['number', /\d+'[\da-zA-Z]+|0[xob][\da-fA-F]+/y],
  ['number', /\d+(?:_\d+)*(?:r\d+|(?:\.\d+(?:Inf|NaN)?)?(?:[eE][+-]?\d+)?)/y],
  ['variable', /[_\p{Lu}\p{Lt}][\p{L}\p{N}\p{M}_]*/uy],
  ['atom', /\p{L}[\p{L}\p{N}\p{M}_]*/uy],
  ['end', /\.(?=\s|%|$)/y],
  ['symbol', /[-+*/\\^<>=~:.?@#&$]+|[!;]/y],
  ['punctuation', /[^]/uy],
];
const layoutPattern = /\s*/y;
const escapePattern = /\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|[^]|$)/y;

function endOfMatch(pattern, text, from) {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function endOfLine(text, from) {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

// A quotation that would swallow the end of a clause and the start of another is a stray quote.
function endOfQuoted(text, from) {
  for (let at = from + 1; at < text.length;) {
    if (text[at] === '\\') at = endOfMatch(escapePattern, text, at);
    else if (text[at] === '.' && /^\.\n+[a-z]\w*(\(| :-)/.test(text.slice(at, at + 80))) break;
    else if (text[at] !== text[from]) at += 1;
    else if (text[at + 1] === text[from]) at += 2;
    else return at + 1;
  }
  return endOfLine(text, from);
}

// SWI-Prolog lets block comments nest.
function endOfComment(text, from) {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 0, mark; (mark = marks.exec(text));) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

function scanToken(text, from) {
  if (text[from] === "'") return ['quoted', endOfQuoted(text, from)];
  if (text[from] === '"' || text[from] === '`') return ['string', endOfQuoted(text, from)];
  if (text.startsWith('/*', from)) return ['comment', endOfComment(text, from)];
  if (from === 0 && text.startsWith('#!')) return ['comment', endOfLine(text, from)];
  if (text.startsWith('{|', from)) {
    const end = text.indexOf('|}', from + 2);
    if (end >= 0) return ['string', end + 2];
  }
  for (const [kind, pattern] of tokenPatterns) {
    const end = endOfMatch(pattern, text, from);
    if (end >= 0) return [kind, end];
  }
  return ['punctuation', from + 1];
}

// Gives {kind, from, to} for each token. The name that starts a clause is of the kind `head`.
function tokenise(text) {
  const tokens = [];
  let startsClause = true;
  for (let from = endOfMatch(layoutPattern, text, 0); from < text.length;) {
    const [kind, to] = scanToken(text, from);
    const isHead = startsClause && (kind === 'atom' || kind === 'quoted');
    tokens.push({ kind: isHead ? 'head' : kind, from, to });
    if (kind !== 'comment') startsClause = kind === 'end';
    from = endOfMatch(layoutPattern, text, to);
  }
  return tokens;
}
