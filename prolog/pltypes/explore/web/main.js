// What is selected, its address for the browser's history, and the keys that work everywhere.

const selection = { predicate: null, goal: null, offset: null };

const findingKey = (finding) => `${address(finding)} ${finding.code} ${finding.headline}`;

// Those of the analysis and of the diagnosis, in order of place.
function allFindings() {
  const isPlaced = ({ path }) => filesByPath.has(path) && path !== diagnosis.state.file;
  const all = [...project.findings, ...diagnosis.findings().filter(isPlaced)];
  return [...new Map(all.map((finding) => [findingKey(finding), finding])).values()].sort(byPlace);
}

function byPlace(a, b) {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

function address({ path, line, column }, key) {
  const fields = { file: path, ...(line && { line, column }), ...(key && { predicate: key }) };
  return `#${new URLSearchParams(fields)}`;
}

const predicateAddress = (predicate) => address(predicate, predicate.key);

function go(hash) {
  if (hash === location.hash) showAddress();
  else location.hash = hash;
}

function notify(text) {
  fill(byId('notice'), text);
}

const complain = (error) => notify(error.message);

// Selects what is at an offset of the source that is shown.
function select(offset, goal = sourceView.source.goalAt(offset)) {
  const { source } = sourceView;
  const predicate = goal ? predicatesByKey.get(goal.owner) : source.ownerAt(offset);
  try {
    history.replaceState(null, '', address(source.placeOf(offset)));
  } catch {
    // Safari refuses as many changes as a key that is held down makes.
  }
  showSelection({ predicate: predicate ?? selection.predicate, goal, offset });
}

function showSelection(chosen) {
  Object.assign(selection, chosen);
  sourceView.markLine(selection.offset !== null && sourceView.source.lineOf(selection.offset));
  sidebar.markSelected();
  inspector.draw().catch(complain);
}

async function showAddress() {
  const { hash } = location;
  const fields = new URLSearchParams(hash.slice(1));
  const named = predicatesByKey.get(fields.get('predicate'));
  const file = filesByPath.get(named?.path ?? fields.get('file')) ?? project.files[0];
  const source = await loadSource(file).catch(complain);
  if (!source || hash !== location.hash) return;
  const line = named ? named.line : Math.min(Number(fields.get('line')), source.lineStarts.length);
  const offset =
    line > 0 ? source.offsetAt(line, named?.column ?? Number(fields.get('column'))) : null;
  const isNew = source !== sourceView.source;
  card.hide();
  sourceView.show(source);
  showSelection({
    offset,
    predicate: named ?? (offset === null ? file.predicates[0] : source.ownerAt(offset)),
    goal: named || offset === null ? null : source.goalAt(offset),
  });
  if (isNew) sidebar.draw();
  if (offset !== null) sourceView.reveal(line);
}

function showFindings() {
  const bySeverity = groupBy(allFindings(), ({ severity }) => severity);
  const counts = severities
    .filter((severity) => bySeverity.has(severity))
    .map((severity) =>
      html(`span.total.${severity}`, count(bySeverity.get(severity).length, severity)),
    );
  fill(byId('summary'), counts.length > 0 ? counts : html('span.total.correct', 'No findings'));
  sourceView.annotate();
  sidebar.draw();
}

function stepFinding(step) {
  const findings = allFindings();
  const here = sourceView.source.placeOf(selection.offset ?? 0);
  if (selection.offset === null) here.line = 0;
  if (step < 0) findings.reverse();
  const next = findings.find((finding) => step * byPlace(finding, here) > 0) ?? findings[0];
  if (next) go(address(next));
}

function showPanel(name) {
  chooseTab(byId(`${name}-tab`));
  for (const panel of document.querySelectorAll('.panel')) panel.hidden = panel.id !== name;
}

// A page that is opened from a file may be denied its storage.
function storedTheme(theme) {
  try {
    if (theme) localStorage.setItem('pltypes-theme', theme);
    return localStorage.getItem('pltypes-theme');
  } catch {
    return theme;
  }
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function showTheme(choice) {
  const theme = storedTheme(choice) ?? (prefersDark.matches ? 'dark' : 'light');
  document.documentElement.dataset.theme = theme;
  fill(byId('theme'), theme === 'dark' ? 'Light' : 'Dark');
}

async function lookForChanges() {
  const { isStale } = await requestOfEdition('/status');
  byId('analyse').classList.toggle('primary', isStale);
  if (!diagnosis.isBusy) notify(isStale ? 'Files have changed since the analysis.' : '');
}

const shortcuts = new Map(
  Object.entries({
    '/': () => sidebar.search.select(),
    '?': () => byId('help').showModal(),
    j: () => stepGoal(1),
    k: () => stepGoal(-1),
    n: () => stepFinding(1),
    p: () => stepFinding(-1),
    Escape: () => card.hide(),
  }),
);
const sourceShortcuts = new Map(
  Object.entries({ ArrowDown: () => stepGoal(1), ArrowUp: () => stepGoal(-1), Enter: followGoal }),
);

document.addEventListener('keydown', (event) => {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || !sourceView.source) return;
  if (target.closest('input, textarea, dialog')) return;
  const action = shortcuts.get(key) ?? (target === sourceView.element && sourceShortcuts.get(key));
  if (!action) return;
  event.preventDefault();
  action();
});

// A link to where the page already is would do nothing.
document.addEventListener('click', ({ target }) => {
  if (target.closest('a')?.getAttribute('href') === location.hash) showAddress();
});

addEventListener('hashchange', showAddress);
prefersDark.addEventListener('change', () => showTheme());
byId('theme').addEventListener('click', () =>
  showTheme(document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark'),
);
byId('show-help').addEventListener('click', () => byId('help').showModal());
byId('close-help').addEventListener('click', () => byId('help').close());

if (isServed) {
  byId('panel-tabs').hidden = byId('analyse').hidden = false;
  for (const name of ['inspector', 'diagnosis']) {
    byId(`${name}-tab`).addEventListener('click', () => showPanel(name));
  }
  byId('analyse').addEventListener('click', () => {
    notify('Analysing…');
    requestOfEdition('/action', {}, { action: 'analyse' }).catch(complain);
  });
  addEventListener('focus', () => lookForChanges().catch(complain));
  showPanel(diagnosis.state ? 'diagnosis' : 'inspector');
  diagnosis.draw();
}

document.title = `${project.title} · pltypes`;
fill(byId('title'), project.title);
showTheme();
showFindings();
showAddress();
