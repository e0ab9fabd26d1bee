// Building elements. Strings become text nodes, so nothing from a program is ever read as HTML.

const byId = (id) => document.getElementById(id);

const isShown = (child) => child !== null && child !== undefined && child !== false;

function fill(element, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) if (isShown(child)) fragment.append(child);
  element.replaceChildren(fragment);
  return element;
}

// The first of the contents may be attributes. One such as `onclick` is a listener.
function build(create, name, contents) {
  const [tag, ...classes] = name.split('.');
  const element = create(tag);
  const attributes = contents[0]?.constructor === Object ? contents.shift() : {};
  if (classes.length > 0) element.setAttribute('class', classes.join(' '));
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith('on')) element.addEventListener(key.slice(2), value);
    else if (isShown(value)) element.setAttribute(key, value);
  }
  return fill(element, contents);
}

// A name is a tag with its classes, as in html('p.remark', { id: 'first' }, 'Some text').
const html = (name, ...contents) => build((tag) => document.createElement(tag), name, contents);
const svg = (name, ...contents) =>
  build((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag), name, contents);

const button = (title, onclick, attributes) => html('button', { onclick, ...attributes }, title);
const link = (href, ...contents) => html('a', { href }, contents);

const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const separated = (items, separator) =>
  items.flatMap((item, i) => (i === 0 ? [item] : [separator, item]));

const shortened = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

// The first `step` items, and a button for more, which brings twice as many each time.
function paged(items, step, render, start = 0) {
  const end = start + step;
  const showMore = ({ target }) => {
    const next = fill(document.createDocumentFragment(), paged(items, 2 * step, render, end));
    const first = next.firstElementChild;
    target.replaceWith(next);
    first?.focus();
  };
  const more =
    end < items.length && button(`${items.length - end} more`, showMore, { class: 'more' });
  return [items.slice(start, end).map(render), more];
}

// Marks one of a row of tabs as the chosen one.
function chooseTab(tab) {
  for (const other of tab.parentElement.children) {
    other.setAttribute('aria-selected', other === tab);
  }
}

// The index of the last item of a sorted array whose key is at most `limit`, or -1.
function lastUpTo(items, limit, key = (item) => item) {
  let low = -1;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (key(items[middle]) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
