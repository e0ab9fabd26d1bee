// The lists of predicates, files and findings, and the search through them.

const listedAtOnce = 200;
const outlinedAtOnce = 1000;

const fateWords = { unreached: 'never called', fails: 'never succeeds' };

function severityMark(findings, text = '') {
  const severity = worstSeverity(findings);
  return (
    severity &&
    html('span', { class: `mark ${severity}`, title: count(findings.length, 'finding') }, text)
  );
}

const sidebar = {
  list: byId('listing'),
  search: byId('search'),
  tab: 'predicates',

  open(tab) {
    this.tab = tab;
    this.list.scrollTop = 0;
    this.draw();
  },

  draw() {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = (...texts) => {
      const text = texts.join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    };
    const rows = {
      predicates: () => (words.length > 0 ? this.matchRows(words[0], matches) : this.outline()),
      files: () => this.fileRows(matches),
      findings: () => this.findingRows(matches),
    };
    const hadFocus = this.list.contains(document.activeElement);
    chooseTab(byId(`${this.tab}-tab`));
    fill(this.list, rows[this.tab]());
    this.markSelected();
    if (hadFocus) this.list.querySelector('[aria-current]')?.focus();
  },

  // Of a large project, only the file that is shown has its predicates listed.
  outline() {
    const { source } = sourceView;
    if (!source) return null;
    if (predicatesByKey.size === 0) return html('p.empty', 'No predicates.');
    const findings = groupBy(allFindings(), ({ path }) => path);
    const owned = groupBy(findings.get(source.file.path) ?? [], (finding) =>
      source.ownerAt(source.extent(finding).from),
    );
    const files = predicatesByKey.size > outlinedAtOnce ? [source.file] : project.files;
    return files.map((file) => [
      isProject && this.fileRow(file, findings, 'heading'),
      paged(
        file.predicates,
        outlinedAtOnce + file.predicates.indexOf(selection.predicate),
        (predicate) => this.predicateRow(predicate, severityMark(owned.get(predicate) ?? [])),
      ),
    ]);
  },

  fileRow(file, findings, role) {
    const own = findings.get(file.path) ?? [];
    return html(
      'a',
      { class: `row file ${role}`, href: address(file), title: file.path },
      html('span', file.path),
      severityMark(own, `${own.length}`),
    );
  },

  fileRows(matches) {
    const findings = groupBy(allFindings(), ({ path }) => path);
    const found = project.files.filter(({ path }) => matches(path));
    if (found.length === 0) return html('p.empty', 'No file matches.');
    return found.map((file) => Object.assign(this.fileRow(file, findings, ''), { subject: file }));
  },

  predicateRow(predicate, detail) {
    const { key, label, fate } = predicate;
    const title = fate in fateWords ? `${key}: ${fateWords[fate]}` : key;
    const attributes = { href: predicateAddress(predicate), title };
    const row = html(`a.row.predicate.${fate}`, attributes, html('code', label), detail);
    return Object.assign(row, { subject: predicate });
  },

  // The name itself comes first, then those that start with it, hold it, or match elsewhere.
  matchRows(first, matches) {
    const rank = ({ label }) => {
      const name = label.toLowerCase();
      return -(name.startsWith(`${first}/`) + name.startsWith(first) + name.includes(first));
    };
    const found = [...predicatesByKey.values()]
      .filter(({ key, path }) => matches(key, isProject ? path : ''))
      .sort((a, b) => rank(a) - rank(b));
    if (found.length === 0) return html('p.empty', 'No predicate matches.');
    return paged(found, listedAtOnce, (predicate) =>
      this.predicateRow(predicate, isProject && html('small', predicate.path)),
    );
  },

  findingRows(matches) {
    const all = allFindings();
    const found = all.filter(({ severity, code, headline, path }) =>
      matches(severity, code, headline, path),
    );
    if (found.length === 0) {
      return html('p.empty', all.length > 0 ? 'No finding matches.' : 'No findings.');
    }
    return paged(found, listedAtOnce, (finding) => {
      const text = html('span', finding.headline, html('small', `${finding.path}:${finding.line}`));
      const row = html(
        'a.row.listed-finding',
        { href: address(finding) },
        severityMark([finding]),
        text,
      );
      return Object.assign(row, { subject: finding });
    });
  },

  markSelected() {
    const isSelected = (subject) =>
      this.tab === 'findings'
        ? address(subject) === location.hash
        : subject === selection.predicate || subject === sourceView.source?.file;
    for (const row of this.list.children) {
      if (row.subject && isSelected(row.subject)) row.setAttribute('aria-current', 'true');
      else row.removeAttribute('aria-current');
    }
    const row = this.list.querySelector('[aria-current]');
    if (!row) return;
    const [place, frame] = [row.getBoundingClientRect(), this.list.getBoundingClientRect()];
    if (place.top < frame.top || place.bottom > frame.bottom) {
      this.list.scrollTop += place.top - frame.top - frame.height / 3;
    }
  },

  // The arrows move between the search field and the rows.
  onKey(event) {
    const rows = [...this.list.querySelectorAll('.row, .more')];
    const index = rows.indexOf(document.activeElement);
    if (event.key === 'ArrowDown') rows[index + 1]?.focus();
    else if (event.key === 'ArrowUp') (rows[index - 1] ?? this.search).focus();
    else if (event.key === 'Enter' && event.target === this.search && rows.length > 0) {
      rows[0].click();
      sourceView.element.focus();
    } else if (event.key === 'Escape' && this.search.value === '') sourceView.element.focus();
    else return;
    event.preventDefault();
  },
};

sidebar.search.addEventListener('input', () => sidebar.open(sidebar.tab));
byId('sidebar').addEventListener('keydown', (event) => sidebar.onKey(event));
for (const tab of ['predicates', 'files', 'findings']) {
  byId(`${tab}-tab`).addEventListener('click', () => sidebar.open(tab));
}
byId('files-tab').hidden = !isProject;
byId('summary').addEventListener('click', () => sidebar.open('findings'));
