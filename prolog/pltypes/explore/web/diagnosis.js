// The diagnosis: the Ask and Specified lists, and the type of the chosen one of their items.

const verdictTexts = {
  incorrect: 'A clause is incorrect.',
  correct: 'Every clause is correct with respect to the specified types.',
  unknown: 'No clause is known to be incorrect yet.',
};
const originWords = { declaration: 'declared', entry: 'entry' };

const diagnosis = {
  element: byId('diagnosis'),
  state: project.diagnosis ?? null,
  chosen: null, // The id of a question or of a specified type.
  draft: null, // What is typed for it, while it is being changed.
  mistake: null,
  isBusy: false,

  findings() {
    return this.state?.findings ?? [];
  },

  prefixes() {
    return this.state?.prefixes ?? [];
  },

  async start(predicate) {
    showPanel('diagnosis');
    await this.act({ action: 'diagnose', predicate });
  },

  async act(action) {
    if (this.isBusy) return;
    this.isBusy = true;
    this.element.setAttribute('aria-busy', 'true');
    notify('Diagnosing…');
    const known = new Set(this.findings().map(findingKey));
    try {
      this.state = (await requestOfEdition('/action', {}, action)).diagnosis;
      this.chosen = action.action === 'clear' ? action.subject : null;
      this.draft = this.mistake = null;
      showFindings();
    } catch (error) {
      this.mistake = error.message;
    }
    notify('');
    this.isBusy = false;
    this.element.removeAttribute('aria-busy');
    this.draw();
    this.element.querySelector('textarea, #accept')?.focus({ preventScroll: true });
    const isNewError = (finding) => finding.severity === 'error' && !known.has(findingKey(finding));
    const place = this.findings().find(isNewError) ?? this.item()?.place;
    if (!this.mistake && filesByPath.has(place?.path)) go(address(place));
  },

  item() {
    const { ask = [], specified = [] } = this.state ?? {};
    return [...ask, ...specified].find(({ id }) => id === this.chosen) ?? ask[0];
  },

  choose(item) {
    this.chosen = item.id;
    this.draft = this.mistake = null;
    this.draw();
    this.element.querySelector('[aria-current]').focus();
    if (filesByPath.has(item.place?.path)) go(address(item.place));
  },

  edit(draft) {
    this.draft = draft;
    this.mistake = null;
    this.draw();
    this.element.querySelector('textarea, #change').focus();
  },

  draw() {
    const mistake = this.mistake && html('p.mistake', { role: 'alert' }, this.mistake);
    if (!this.state) {
      fill(this.element, this.welcome(), mistake);
      return;
    }
    const item = this.item();
    fill(
      this.element,
      this.heading(),
      this.outcome(),
      item ? this.display(item, mistake) : mistake,
      this.list('ask', 'Ask', 'Nothing is left to ask.'),
      this.list('specified', 'Specified', 'Nothing is specified yet.'),
    );
  },

  welcome() {
    const advice =
      'Does a type look wrong? Choose its predicate and press Diagnose. You are ' +
      'asked which types you intend, until a clause is found that breaks them.';
    const all = button('Diagnose all predicates', () => this.start(null));
    return html('div.welcome', html('p', advice), all);
  },

  heading() {
    const { focus, file } = this.state;
    const title = html('h2', focus ? html('code', labelOf(focus)) : 'All predicates');
    const close = button('Close', () => this.act({ action: 'close' }), { class: 'quiet' });
    return html('header', html('div', title, html('small', `Answers are saved in ${file}`)), close);
  },

  outcome() {
    const { verdict, prefixes, findings } = this.state;
    const byVerdict = groupBy(prefixes, (prefix) => prefix.verdict);
    const present = ['correct', 'unknown', 'incorrect'].filter((one) => byVerdict.has(one));
    const tally = (one) => `${byVerdict.get(one).length} ${verdictWords[one].toLowerCase()}`;
    const share = (one) => {
      const part = html(`span.${one}`);
      part.style.flexGrow = byVerdict.get(one).length;
      return part;
    };
    const blame = (finding) => {
      const text = html('span', finding.headline, ' ', html('small', placeLink(finding)));
      return html('p.item.blame', severityMark([finding]), text);
    };
    return html(
      'section',
      { id: 'outcome', 'data-verdict': verdict, role: 'status' },
      html(`p.verdict.${verdict}`, verdictTexts[verdict]),
      html('div.shares', present.map(share)),
      html('small', `Clause prefixes: ${present.map(tally).join(', ') || 'none'}`),
      paged(findings, 3, blame),
    );
  },

  display(item, mistake) {
    const { label, text, rules = [], origin } = item;
    return html(
      'section.display',
      html('h3', origin ? `Specified ${label}` : `Is this the intended ${label}?`),
      this.draft === null ? html('p.answer', typeView(new Grammar([]), text)) : this.editor(item),
      rules.map((rule) => html('div.rule', rule)),
      mistake,
      html('div.buttons', this.buttons(item)),
    );
  },

  buttons(item) {
    const { id: subject, text, origin } = item;
    if (this.draft !== null) {
      const save = button('Save', () => this.save(item), { class: 'primary' });
      return [save, button('Cancel', () => this.edit(null))];
    }
    const doing = (action) => () => this.act({ action, subject });
    const change = button('Change', () => this.edit(text), { id: 'change' });
    if (!origin)
      return [button('Accept', doing('accept'), { id: 'accept', class: 'primary' }), change];
    if (origin === 'answer') return [change, button('Clear', doing('clear'))];
    if (origin === 'entry') return change;
    return html('small', 'This is your own declaration; change it where it is written.');
  },

  save({ id }) {
    this.act({ action: 'change', subject: id, text: this.draft });
  },

  editor(item) {
    const editor = html('textarea', {
      rows: 2,
      spellcheck: 'false',
      'aria-label': `The intended ${item.label}`,
      oninput: () => {
        this.draft = editor.value;
      },
      onkeydown: (event) => {
        if (event.key === 'Escape') this.edit(null);
        else if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) this.save(item);
        else return;
        event.preventDefault();
      },
    });
    editor.value = this.draft;
    return editor;
  },

  list(name, title, otherwise) {
    const items = this.state[name];
    const chosen = this.item();
    const row = (item) => {
      const { kind, predicate, text, origin } = item;
      const contents = [
        html('span.kind', kind),
        html('code', origin ? text : labelOf(predicate)),
        origin in originWords && html('small', originWords[origin]),
      ];
      const attributes = { class: 'row question', 'aria-current': item === chosen, title: text };
      return button(contents, () => this.choose(item), attributes);
    };
    const clearAll = () => confirm('Clear all these answers?') && this.act({ action: 'clear_all' });
    const hasAnswers = items.some(({ origin }) => origin === 'answer');
    return html(
      'section',
      { id: name },
      html(
        'h3',
        `${title} (${items.length})`,
        hasAnswers && button('Clear all', clearAll, { class: 'link' }),
      ),
      items.length > 0
        ? paged(items, Math.max(12, items.indexOf(chosen) + 1), row)
        : html('p.remark', otherwise),
    );
  },
};
