// Starting pltypes and a browser for a test.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const here = path.dirname(fileURLToPath(import.meta.url));
export const command = path.join(here, '../../app/pltypes.pl');

function findChromium() {
  const onPath = process.env.PATH.split(path.delimiter).map((dir) => path.join(dir, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  assert.ok(found, 'install chromium, or set CHROMIUM to its path');
  return found;
}

// With these flags it connects to nothing but the page.
export const launchBrowser = () =>
  chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });

// A copy of one of programs/ in a directory that lasts as long as the test.
export function scratchProgram(test, name, edit = (text) => text) {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'pltypes-'));
  test.after(() => fs.rmSync(directory, { recursive: true }));
  const file = path.join(directory, name);
  fs.writeFileSync(file, edit(fs.readFileSync(path.join(here, 'programs', name), 'utf8')));
  return file;
}

// Gives the URL that `pltypes explore` prints.
export async function serve(test, file) {
  const server = spawn(command, ['explore', file], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(server, 'exit');
  test.after(() => {
    server.kill();
    return exit;
  });
  for await (const line of readline.createInterface(server.stdout)) return line.split(' ')[1];
  throw new Error('pltypes explore printed no URL');
}

// Runs `use` on the page, which must not raise, break its policy, or connect elsewhere.
export async function withPage(browser, url, use, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('console', (message) => {
    if (!message.text().includes('status of 422')) complaints.push(message.text());
  });
  page.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) complaints.push(request.url());
  });
  try {
    await page.goto(url);
    await page.locator('.line').first().waitFor();
    await use(page);
  } finally {
    await page.close();
    assert.deepEqual(complaints, []);
  }
}
