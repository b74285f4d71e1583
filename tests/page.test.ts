import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { problemText } from '../src/format/print.js';
import { frontier, parse, solve } from '../src/index.js';
import { generate } from '../src/kit/families.js';
import { SAMPLES } from './support/problems.js';
import { expectFailure, nabe, optionalTool, scratchFolder, shell } from './support/processes.js';

const path = scratchFolder();
const [first, , third] = SAMPLES;

describe('view', () => {
  test('never overwrites its input, by whatever name', () => {
    const file = path('input.txt', first.text);
    symlinkSync(file, path('link'));
    expectFailure(nabe(['view', file, '-o', file]), 2, 'would overwrite its input');
    expectFailure(nabe(['view', file, '-o', path('link')]), 2, 'would overwrite its input');
    expectFailure(shell('nabe view -o "$1" < "$1"', file), 2, 'would overwrite its input');
    expect(readFileSync(file, 'utf8')).toBe(first.text);
  });

  test('writes no page for bad input', () => {
    expectFailure(nabe(['view', '-o', path('none.html')], '1 1 x'), 2, 'line 1');
    expect(existsSync(path('none.html'))).toBe(false);
  });

  test('keeps the old page when the write fails', () => {
    const page = path('old.html', 'old');
    const before = readdirSync(path(''));
    const result = shell('ulimit -f 8; nabe view "$1" -o "$2"', first.file, page);
    expectFailure(result, 2, 'cannot write');
    expect(readFileSync(page, 'utf8')).toBe('old');
    expect(readdirSync(path(''))).toEqual(before);
  });
});

const executablePath = optionalTool(
  'in a browser',
  process.env.CHROMIUM,
  'chromium',
  'chromium-browser',
);

describe.runIf(executablePath)('the page', () => {
  const state = { browser: null, page: null, complaints: [] };

  beforeAll(async () => {
    const quiet = [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ];
    const args = ['--disable-gpu', '--disable-quic', ...quiet];
    state.browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => state.browser?.close());
  afterEach(async () => {
    await state.page.close();
    expect(state.complaints.splice(0)).toEqual([]);
  });

  /** Opens the page of an input. Any error, dialog or request fails the test. */
  async function open(text, options = {}, name = 'cats.in') {
    expect(nabe(['view', path(name, text), '-o', path('page.html')]).status).toBe(0);
    const url = pathToFileURL(path('page.html')).href;
    const page = await state.browser.newPage(options);
    const complain = (what) => state.complaints.push(String(what));
    page.on('pageerror', complain).on('dialog', complain);
    page.on('console', (message) => complain(message.text()));
    page.on('request', (r) => r.url() === url || r.url().startsWith('blob:') || complain(r.url()));
    state.page = page;
    await page.goto(url);
    return page;
  }

  const textOf = (selector) =>
    expect.poll(() => state.page.innerText(selector), { timeout: 60_000 });
  const listedCats = () => state.page.locator('#pots td:first-child').allInnerTexts();
  const catsOf = (plan) => [...plan.a.indices, ...plan.b.indices].map((i) => String(i + 1));

  test('shows the answer, its reason, the pots and every cat', async () => {
    const page = await open(third.text);
    await textOf('#headline').toBe('Least UnCute: 8');
    await textOf('#reason').toContain('The Cute spread, 8, sets the score');
    await textOf('#pots').toContain('Weight 54 of 65');
    expect(await listedCats()).toEqual(catsOf(solve(parse(third.text))));
    expect(await page.locator('#cats svg').first().locator('title').count()).toBe(14);
  });

  test('shows the plan of a frontier point, chosen by mouse or by keyboard', async () => {
    const page = await open(third.text);
    const problem = parse(third.text);
    const points = frontier(problem);
    async function expectShown({ cuteSpread, weightGap }) {
      await textOf('#shown').toContain(`chose, at spread ${cuteSpread}, gap ${weightGap}:`);
      const plan = solve(problem, { maxGap: weightGap, maxSpread: cuteSpread });
      expect(await listedCats()).toEqual(catsOf(plan));
    }
    await page.locator('#frontier circle:has(title)').last().click();
    await expectShown(points.at(-1));
    await page.click('#back');
    await textOf('#shown').toContain('The best plan');
    await page.keyboard.press('ArrowDown');
    await expectShown(points[0]);
  });

  test('solves as one types, with the messages of the command', async () => {
    const page = await open(first.text);
    const bad = '1 1 9\n4.5 1\n';
    await page.fill('#input', bad);
    const message = nabe([], bad).stderr.replace('nabe: standard input', 'cats.in').trim();
    await textOf('#reason').toBe(message);
    expect(await page.isVisible('#charts')).toBe(false);
    await page.fill('#input', '1 1 9\n10 1\n1 1');
    await textOf('#reason').toContain('no male cat fits pot A');
    await page.fill('#input', '1 1 9\n4 1\n9 1');
    await textOf('#headline').toBe('Least UnCute: 5');
  });

  test('takes a sample, an opened file and a dropped one', async () => {
    const page = await open(first.text);
    await page.getByRole('button', { name: 'Sample 2' }).click();
    await textOf('#headline').toBe('Least UnCute: 6');
    await page.setInputFiles('#file', path('wide.txt', Buffer.from(third.text, 'utf16le')));
    await textOf('#headline').toBe('Least UnCute: 8');
    await page.setInputFiles('#file', path('picture.png', Buffer.from([137, 0, 0, 200])));
    await textOf('#reason').toContain('binary data');
    expect(await page.inputValue('#input')).toBe(third.text);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['1 1 9 1 1 4 1'], 'dropped.txt'));
      return transfer;
    });
    await page.dispatchEvent('body', 'drop', { dataTransfer });
    await textOf('#headline').toBe('Least UnCute: 3');
  });

  test('keeps markup in the input and its name as text', async () => {
    const text = `# </script><!--<script><img src=x onerror=alert(1)> $& $' <!-- data -->\n${first.text}`;
    const name = '<img src=x onerror=alert(2)>.in';
    const page = await open(text, {}, name);
    await textOf('#headline').toBe('Least UnCute: 2');
    expect(await page.inputValue('#input')).toBe(text);
    expect(await page.innerText('#name')).toBe(name);
  });

  test('magnifies a tiny window, and fits a phone in the dark', async () => {
    const options = { viewport: { width: 360, height: 700 }, colorScheme: 'dark' };
    const page = await open(problemText(generate('uniform', 500, 10_000, 1)), options);
    await page.waitForSelector('#frontier svg');
    const closeUp = await page
      .locator('#cats figure', { hasText: 'Close-up' })
      .locator('rect')
      .boundingBox();
    expect(closeUp.width).toBeGreaterThan(60);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(Math.max(...background.match(/\d+/g))).toBeLessThan(60);
  });

  test('answers 50,000 cats a pot before the frontier, and says what it leaves out', async () => {
    const page = await open(problemText(generate('feathers', 50_000, 1_000_000, 1)));
    await page.locator('#frontier', { hasText: 'Working out the frontier' }).waitFor();
    await textOf('#headline').toBe('Least UnCute: 18127');
    await textOf('#cats').toMatch(/Only [\d,]+ of these 100,000 cats are drawn/);
    await textOf('#frontier').toMatch(/Only \d+ of [\d,]+ points/);
  });

  test('drops a long solve for a new input', async () => {
    const page = await open(problemText(generate('comb', 100_000, 10_000_000, 1)));
    await textOf('#headline').toMatch(/Solving… \d+%/);
    await page.getByRole('button', { name: 'Sample 1' }).click();
    await textOf('#headline').toBe('Least UnCute: 2');
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);
  });
});
