// The explorer's page, in headless Chromium.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import test from 'node:test';
import { pathToFileURL } from 'node:url';
import { command, launchBrowser, scratchProgram, serve, withPage } from './support.mjs';

const line = (page, number) => page.locator(`.line[data-line="${number}"]`);
const joined = async (locator) => (await locator.allTextContents()).join('');

// The rows of the card, each as "Name before after".
async function cardRows(page) {
  const rows = await page.locator('#card:visible tr:has(.variable)').allInnerTexts();
  return rows.map((row) => row.replaceAll('\t', ' '));
}

function save(file) {
  const { status } = spawnSync(command, ['explore', `--output=${file}.html`, file]);
  assert.ok(status === 0 || status === 1);
  return pathToFileURL(`${file}.html`).href;
}

// Presses a button of the diagnosis, and waits for the answer.
async function press(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await page.locator('#diagnosis:not([aria-busy])').waitFor();
}

async function change(page, text) {
  await press(page, 'Change');
  await page.locator('#diagnosis textarea').fill(text);
  await press(page, 'Save');
}

const intended = new Map([
  ['call type of all_apart/1', 'all_apart(list(anyfd))'],
  ['success type of all_apart/1', 'all_apart(list(anyfd))'],
  ['call type of apart/3', 'apart(list(anyfd), anyfd, int)'],
  ['success type of apart/3', 'apart(list(anyfd), anyfd, int)'],
  ['call type of peaceful/3', 'peaceful(anyfd, anyfd, int)'],
  ['success type of peaceful/3', 'peaceful(anyfd, anyfd, int)'],
  ['success type of queens/2', 'queens(nat, list(nat))'],
]);

// Answers the questions in the order of the Ask list until there is a verdict, and counts them.
async function answerAll(page) {
  let answers = 0;
  for (; (await page.locator('#outcome').getAttribute('data-verdict')) === 'unknown'; ++answers) {
    assert.ok(answers < intended.size, 'the questions do not end');
    const [, label] = (await page.locator('.display h3').textContent()).match(/intended (.*)\?/);
    const text = intended.get(label);
    if ((await page.locator('.display .answer').textContent()) === text)
      await press(page, 'Accept');
    else await change(page, text);
  }
  return answers;
}

async function diagnoseQueens(t, browser) {
  const file = scratchProgram(t, 'board.pl');
  await withPage(browser, await serve(t, file), async (page) => {
    const specified = page.locator('#specified .row');
    await page.keyboard.press('/');
    await page.keyboard.type('quee\n');
    await page.locator('.line.current', { hasText: 'queens(N, Rows)' }).waitFor();
    await press(page, 'Diagnose');
    const [asked, given] = [await page.locator('#ask .row').count(), await specified.count()];

    await change(page, 'all_apart(lsit(<script>');
    assert.notEqual(await page.getByRole('alert').textContent(), '');
    assert.equal(await page.locator('#diagnosis textarea').inputValue(), 'all_apart(lsit(<script>');
    await press(page, 'Cancel');
    await press(page, 'Accept');
    assert.equal(await specified.count(), given + 1);
    await specified.filter({ hasNot: page.locator('small') }).click();
    await press(page, 'Clear');
    assert.equal(await page.locator('#ask .row').count(), asked);

    assert.ok((await answerAll(page)) <= 5);
    assert.equal(await line(page, 23).getAttribute('data-verdict'), 'incorrect');
    assert.equal(await joined(line(page, 23).locator('.in-error')), 'apart(Row, Others, Next)');
    assert.match(await joined(page.locator('#source .finding.error')), /incorrect_call/);

    const text = fs.readFileSync(file, 'utf8');
    fs.writeFileSync(file, text.replace('apart(Row, Others,', 'apart(Others, Row,'));
    await page.getByRole('button', { name: 'Analyse again' }).click();
    await line(page, 23).filter({ hasText: 'apart(Others, Row, Next)' }).waitFor();
    await answerAll(page);
    assert.equal(await page.locator('#outcome').getAttribute('data-verdict'), 'correct');
    assert.equal(await page.locator('#source .finding.error').count(), 0);
    const spec = (await page.locator('#diagnosis header small').textContent()).split(' ').at(-1);
    assert.match(fs.readFileSync(file.replace('board.pl', spec), 'utf8'), /apart\(.*list\(anyfd\)/);

    page.once('dialog', (dialog) => dialog.accept());
    await press(page, 'Clear all');
    assert.equal(await specified.count(), given);
    assert.equal(await page.locator('#outcome').getAttribute('data-verdict'), 'unknown');
  });
}

async function checkMarkup(page, file) {
  const lines = fs.readFileSync(file, 'utf8').split(/\r?\n/).slice(0, -1);
  const script = '<script>window.ran = true</script>';
  assert.deepEqual(await page.locator('.line').allTextContents(), lines);
  assert.equal(await page.locator('#inspector h2').textContent(), `'${script}'/1`);
  assert.ok((await page.locator('#source .finding').textContent()).includes(script));
  assert.match(await joined(page.locator('.diagram svg text')), /'<script>'.*'<b>'/);
  assert.equal(await page.locator('.diagram .wire').count(), 2);

  assert.equal(await joined(line(page, 2).locator('.comment')), lines[1]);
  assert.equal(await joined(line(page, 16).locator('.in-error')), lines[15].slice(17, -1));
  await line(page, 5).getByText('Size').hover();
  // Only some versions of SWI-Prolog quote this atom.
  const rows = (await cardRows(page)).map((row) => row.replaceAll("'", ''));
  assert.deepEqual(rows, ['Face ^(😀😀) same', 'Size var nat']);

  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.equal(await page.locator('img, b, body > * script').count(), 0);
}

async function showMarkup(t, browser) {
  const file = scratchProgram(t, 'markup.pl', (text) => text.replaceAll('\n', '\r\n'));
  await withPage(browser, save(file), async (page) => {
    await checkMarkup(page, file);
    assert.equal(await page.getByRole('button', { name: /Diagnose|Analyse/ }).count(), 0);
  });
  await withPage(browser, await serve(t, file), async (page) => {
    await checkMarkup(page, file);
    await press(page, 'Diagnose');
    assert.match(await page.locator('#ask').textContent(), /<script>/);
    assert.equal(await page.locator('img, b, body > * script').count(), 0);
  });
}

async function useKeys(t, browser) {
  const file = scratchProgram(t, 'board.pl', (text) => `${'%\n'.repeat(1000)}${text}`);
  const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const use = async (page) => {
    await page.keyboard.type('jj');
    assert.match(await page.locator('#card').textContent(), /^length\(Rows, N\)/);
    assert.deepEqual(await cardRows(page), ['Rows any list(any)', 'N nat same']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.locator('#inspector h2', { hasText: 'all_apart/1' }).waitFor();
    await page.goBack();
    await page.locator('.line.current[data-line="1011"]').waitFor();

    await line(page, 1021).locator('.call').click();
    await page.locator('#inspector h2', { hasText: 'peaceful/3' }).waitFor();
    assert.match(await joined(page.locator('.safe-call')), /^peaceful\(/);

    const dark = await background(page);
    await page.getByRole('button', { name: 'Light' }).click();
    assert.notEqual(await background(page), dark);
  };
  await withPage(browser, save(file), use, { colorScheme: 'dark' });
}

test('the explorer', async (suite) => {
  const browser = await launchBrowser();
  suite.after(() => browser.close());
  await suite.test('locates a clause, and proves its correction', (t) =>
    diagnoseQueens(t, browser),
  );
  await suite.test('shows markup and wide characters as they are', (t) => showMarkup(t, browser));
  await suite.test('is worked by keys, far down a file', (t) => useKeys(t, browser));
});
