import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { cook, HARD_RECIPES } from '../../bench/recipes.js';
import { problemText } from '../../src/format/print.js';
import { frontier, minUncute, parse, solve } from '../../src/index.js';
import { generate } from '../../src/kit/families.js';
import { SAMPLES } from '../support/problems.js';
import {
  hasTerminal,
  nabe,
  optionalTool,
  scratchFolder,
  startOnTerminal,
} from '../support/processes.js';
import { isThorough, rounds } from '../support/seeds.js';
import { WASM_SPY } from '../support/wasm-spy.js';

const path = scratchFolder();
const [first, , third] = SAMPLES;

const SCREENS = [
  ['desktop', { width: 1440, height: 1000 }],
  ['short laptop', { width: 1366, height: 680 }],
  ['phone', { width: 360, height: 700 }],
];
const PHONE = { viewport: SCREENS[2][1] };
const familyText = (name) => problemText(generate(name, 500, 10_000, 1));

const executablePath = optionalTool(
  'in a browser',
  process.env.CHROMIUM,
  'chromium',
  'chromium-browser',
);

describe.runIf(executablePath)('the page', () => {
  const url = pathToFileURL(path('page.html')).href;
  /** Pages by their input, as most tests open one of a few. */
  const written = new Map();
  const state = { browser: null, page: null, complaints: [] };

  beforeAll(async () => {
    const quiet = [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ];
    const args = ['--disable-gpu', '--disable-quic', ...quiet];
    state.browser = await chromium.launch({ executablePath, args });
    // One tab serves all tests, as a new one costs four times what the page does.
    state.page = await state.browser.newPage();
    state.page.setDefaultTimeout(0);
    // Any error, dialog or request fails the test.
    const complain = (what) => state.complaints.push(String(what));
    state.page
      .on('pageerror', complain)
      .on('dialog', complain)
      .on('console', (message) => complain(message.text()))
      .on('request', (r) => r.url() === url || r.url().startsWith('blob:') || complain(r.url()));
  });
  afterAll(() => state.browser?.close());
  afterEach(async () => {
    // Nor may the page store anything as it is left.
    await state.page.evaluate(
      'try { sessionStorage.clear(); } catch {}; Storage.prototype.setItem = () => {}; 0',
    );
    expect(state.complaints.splice(0)).toEqual([]);
  });

  function open(text, options = {}, name = 'cats.in') {
    const key = `${name} ${text}`;
    if (!written.has(key)) {
      const { status, stdout } = nabe(['view', path(name, text), '-o', '-']);
      expect(status).toBe(0);
      written.set(key, stdout);
    }
    path('page.html', written.get(key));
    return openWritten(options);
  }

  async function openWritten({
    viewport = { width: 1280, height: 720 },
    colorScheme = 'light',
  } = {}) {
    await state.page.setViewportSize(viewport);
    await state.page.emulateMedia({ colorScheme });
    await state.page.goto(url);
    return state.page;
  }

  const textOf = (selector) => expect.poll(() => state.page.innerText(selector));
  async function expectInView(selector) {
    const { y, height } = await state.page.locator(selector).boundingBox();
    expect([y > -1, y + height <= state.page.viewportSize().height], `${selector} at ${y}`).toEqual(
      [true, true],
    );
  }
  const listedCats = () => state.page.locator('#lists td:first-child').allInnerTexts();
  /** Plot gives each axis's labels a group, which it marks as numbers. */
  const fewestTicks = () =>
    state.page.$$eval('svg g[font-variant="tabular-nums"]', (axes) =>
      axes.length > 0 ? Math.min(...axes.map((axis) => axis.children.length)) : 0,
    );
  /** Only for a short text, as the box draws just the lines in view. */
  const textInBox = async () => (await state.page.locator('.cm-line').allTextContents()).join('\n');
  async function type(text) {
    await state.page.press('#input', 'Control+A');
    await state.page.keyboard.insertText(text);
  }
  const clipboardEvent = (kind, text) =>
    state.page.locator('#input').evaluate(
      (input, [kind, text]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        input.dispatchEvent(
          new ClipboardEvent(kind, { clipboardData, bubbles: true, cancelable: true }),
        );
        return clipboardData.getData('text/plain');
      },
      [kind, text],
    );
  const paste = (text) => clipboardEvent('paste', text);
  async function copyAll() {
    await state.page.press('#input', 'Control+A');
    return clipboardEvent('copy', '');
  }
  const focusedText = () => state.page.evaluate(() => document.activeElement.textContent);
  const buttonNamed = (name) => state.page.getByRole('button', { name, exact: true });
  const keptNames = () => state.page.getByRole('button', { name: /^Back to/ }).allInnerTexts();
  const catsOf = (plan) => [...plan.a.indices, ...plan.b.indices].map((i) => String(i + 1));

  test('shows the answer, its reason, the pots and every cat', async () => {
    const page = await open(third.text);
    await textOf('#headline').toBe('Least UnCute: 8');
    await textOf('#reason').toContain('The Cute spread, 8, sets the score');
    await textOf('#pots').toContain('Weight 54 of 65');
    await textOf('#lists').toMatch(/\d males?,\sweighing \d.*\d females?,\sweighing \d/s);
    expect(await page.locator('#problem dfn').allInnerTexts()).toEqual([
      'gap',
      'window',
      'spread',
      'UnCute',
    ]);
    expect(await listedCats()).toEqual(catsOf(solve(parse(third.text))));
    expect(await page.locator('#cats svg').first().locator('title').count()).toBe(14);
  });

  test.runIf(isThorough)('solves in WebAssembly', async () => {
    nabe(['view', first.file, '-o', path('page.html')]);
    const spyInWorkers = `Blob = class extends Blob {
      constructor(parts, options) { super([${JSON.stringify(WASM_SPY)}, ...parts], options); }
    };`;
    const spy = await state.page.addInitScript(spyInWorkers);
    const page = await openWritten();
    await spy.dispose();
    await textOf('#headline').toBe('Least UnCute: 2');
    expect(await page.workers()[0].evaluate(() => globalThis.wasmRuns)).toBeGreaterThan(0);
  });

  test('shows the plan of a frontier point, chosen by mouse or by keyboard', async () => {
    const page = await open(third.text);
    const problem = parse(third.text);
    const points = frontier(problem);
    async function expectShown({ cuteSpread, weightGap }) {
      await textOf('#shown').toMatch(new RegExp(`^spread ${cuteSpread}, gap ${weightGap},`));
      const plan = solve(problem, { maxGap: weightGap, maxSpread: cuteSpread });
      expect(await listedCats()).toEqual(catsOf(plan));
    }
    await page.locator('#frontier circle:has(title)').last().click();
    await expectShown(points.at(-1));
    await page.click('#back');
    await textOf('#plan-title').toBe('The best plan');
    await page.keyboard.press('Home');
    await expectShown(points[0]);
  });

  test('solves as one types, with the messages of the command', async () => {
    const page = await open(first.text);
    const bad = '1 1 9\n4.5 1\n';
    await type(bad);
    const message = nabe([], bad).stderr.replace('nabe: standard input', 'cats.in (edited)').trim();
    await textOf('#status').toBe(message);
    expect(await page.getAttribute('#details', 'inert')).toBe('');
    await type('1 1 9\n10 1\n1 1');
    await textOf('#status').toContain('no male cat fits pot A');
    await type('1 1 9\n4 1\n9 1');
    await textOf('#headline').toBe('Least UnCute: 5');
  });

  test.runIf(isThorough)('takes a sample, an opened file and a dropped one', async () => {
    const page = await open(first.text);
    await page.getByRole('button', { name: 'Sample 2' }).click();
    await textOf('#headline').toBe('Least UnCute: 6');
    await page.setInputFiles(
      '#file',
      path('wide.txt', Buffer.from(`\ufeff${third.text}`, 'utf16le')),
    );
    await textOf('#headline').toBe('Least UnCute: 8');
    await page.setInputFiles('#file', path('picture.png', Buffer.from([137, 0, 0, 200])));
    await textOf('#status').toContain('binary data');
    expect(await textInBox()).toBe(third.text);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['1 1 9 1 1 4 1'], 'dropped.txt'));
      return transfer;
    });
    await page.dispatchEvent('#input', 'drop', { dataTransfer });
    await textOf('#headline').toBe('Least UnCute: 3');
    expect(await keptNames()).toEqual(['Back to wide.txt', 'Back to dropped.txt']);
  });

  test.runIf(isThorough && hasTerminal())(
    'starts on the first sample for a terminal with no file',
    async () => {
      expect((await startOnTerminal(['view', '-o', path('page.html')]).ended).status).toBe(0);
      await openWritten();
      await textOf('#headline').toBe('Least UnCute: 2');
      expect(await textInBox()).toBe(first.text);
    },
  );

  test.runIf(isThorough)("shows the star's plan, which is that of --explain", async () => {
    const page = await open(familyText('keys'));
    await page.waitForSelector('#frontier svg');
    const star = frontier(parse(familyText('keys'))).find(({ weightGap }) => weightGap === 16);
    await textOf('#shown').toBe(`spread ${star.cuteSpread}, gap 16, UnCute 16`);
    expect(await page.innerText('#plan-title')).toBe('The best plan');
    const { stdout } = nabe(['--explain'], familyText('keys'));
    expect(stdout).toContain(await page.innerText('#reason'));
    await page.getByText('males, weighing').click();
    await expect.poll(listedCats).toEqual(stdout.match(/(?<=^ +)\d+/gm));
  });

  test.each(rounds(SCREENS))(
    'shows the effect of a choice, and an error, in view on a %s',
    async (_, viewport) => {
      const page = await open(third.text, { viewport });
      await page.waitForSelector('#frontier svg');
      await page.locator('#frontier').evaluate((chart) => chart.scrollIntoView());
      await page.locator('#frontier circle:has(title)').first().click();
      await textOf('#shown').toMatch(/^spread 1, gap 19/);
      for (const selector of ['#glance', '#frontier svg']) await expectInView(selector);

      // An error is in view, whichever end of the box is.
      await page.locator('#box').evaluate((box) => box.scrollIntoView());
      await page.evaluate(() => scrollBy(0, 10));
      await page.locator('#input').evaluate((box) => box.focus({ preventScroll: true }));
      await page.keyboard.type('x');
      await textOf('#status').toContain('found');
      await expectInView('#status');
      expect(await page.innerText('#reason')).toContain('out of date');
    },
  );

  test.runIf(isThorough)('brings back each typed text with one click', async () => {
    const page = await open(first.text);
    const click = (name) => buttonNamed(name).click();
    for (const text of ['1 1 9 1 1 4 1', '1 1 9 1 1 8 1']) {
      await type(text);
      await click('Original input');
      expect(await page.innerText('#name')).toBe('cats.in');
    }
    await click('Back to cats.in (edited)');
    await textOf('#headline').toBe('Least UnCute: 3');
    await type('1 1 9 1 1 5 1');
    await page.setInputFiles('#file', path('other.in', third.text));
    await textOf('#headline').toBe('Least UnCute: 8');
    await click('Back to cats.in (edited, 2)');
    await textOf('#headline').toBe('Least UnCute: 7');
    await click('Back to cats.in (edited)');
    expect(await textInBox()).toBe('1 1 9 1 1 5 1');
    expect(await focusedText()).toBe('Back to cats.in (edited)');
  });

  test.runIf(isThorough)(
    'keeps an opened file through a reload and an edit, until it is removed',
    async () => {
      const page = await open(first.text);
      await page.setInputFiles('#file', path('mine.in', third.text));
      await textOf('#headline').toBe('Least UnCute: 8');
      await page.reload();
      expect(await textInBox()).toBe(third.text);
      await type('1 1 9 1 1 4 1');
      await buttonNamed('Back to mine.in').click();
      expect(await textInBox()).toBe(third.text);
      await buttonNamed('Remove mine.in').dblclick();
      expect(await textInBox()).toBe(first.text);
      await page.reload();
      expect(await keptNames()).toEqual(['Back to mine.in (edited)']);
      await buttonNamed('Remove mine.in (edited)').click();
      await page.reload();
      expect(await keptNames()).toEqual([]);
    },
  );

  test.runIf(isThorough)(
    'undoes a removal, and a second tap on its × removes nothing else',
    async () => {
      const page = await open(first.text, { viewport: { width: 390, height: 800 } });
      for (const weight of [4, 5, 6]) {
        await buttonNamed('Original input').click();
        await type(`1 1 9 1 1 ${weight} 1`);
      }
      await buttonNamed('Back to cats.in (edited)').click();
      const drafts = await keptNames();
      const place = () => buttonNamed('Remove cats.in (edited)').boundingBox();
      const { x, y } = await place();
      await page.mouse.click(x + 9, y + 9);
      await textOf('#headline').toBe('Least UnCute: 2');
      expect(await place()).toMatchObject({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
      await page.mouse.click(x + 9, y + 9);
      expect(await keptNames()).toEqual(drafts.slice(1));
      await buttonNamed('Undo: cats.in (edited)').click();
      expect(await textInBox()).toBe('1 1 9 1 1 4 1');
      await page.reload();
      expect(await keptNames()).toEqual(drafts);
      await buttonNamed(drafts[0]).click();
      expect(await textInBox()).toBe('1 1 9 1 1 4 1');
    },
  );

  test.runIf(isThorough)('has one button for each text that a file has had', async () => {
    const page = await open(first.text);
    for (const weight of [4, 5, 5, 4, 5]) {
      await buttonNamed('Original input').click();
      await page.setInputFiles('#file', path('a.in', `1 1 9 1 1 ${weight} 1`));
      await textOf('#headline').toBe(`Least UnCute: ${weight - 1}`);
    }
    expect(await keptNames()).toEqual(['Back to a.in', 'Back to a.in (2)']);
  });

  test.runIf(isThorough)(
    "shows a refused file beside the box's error, until the text changes",
    async () => {
      const page = await open(first.text);
      await type('1 1 x');
      await textOf('#status').toContain('found "x"');
      await page.setInputFiles('#file', path('picture.png', Buffer.from([137, 0, 0, 200])));
      await textOf('#status').toMatch(/picture.png.*binary data.*\n.*found "x"/);
      await buttonNamed('Sample 2').click();
      await textOf('#status').toBe('Least UnCute: 6');
    },
  );

  test.runIf(isThorough).each([
    ['\r\n', 60_002],
    ['\u2028', 60_002],
    [' ', 1],
  ])('takes the cursor to the marked mistake of a long text: %j', async (lineEnd, line) => {
    const page = await open(first.text);
    const cats = Array(70_000).fill('1 1').with(60_000, '5 <b>oops');
    await page.setInputFiles('#file', path('long.in', ['69999 1 9', ...cats].join(lineEnd)));
    await page.getByRole('button', { name: `line ${line}, column` }).click();
    await textOf('.cm-lintRange-error').toBe('<b>oops');
    await textOf('.cm-tooltip').toContain('found "<b>oops"');
    await expectInView('.cm-lintRange-error');
    expect(await page.evaluate(() => `${getSelection()}`)).toBe('<b>oops');
    expect(await page.locator('.cm-gutterElement').allInnerTexts()).toContain(`${line}`);
  });

  test('keeps a history for each text, while another is shown', async () => {
    const page = await open(first.text);
    await page.press('#input', 'Control+A');
    await paste('1 1 9 1 1 4 1');
    await buttonNamed('Sample 2').click();
    await page.press('#input', 'Control+Z');
    expect(await textInBox()).toBe(SAMPLES[1].text);
    await buttonNamed('Back to cats.in (edited)').click();
    expect(await textInBox()).toBe('1 1 9 1 1 4 1');
    await page.press('#input', 'Control+Z');
    expect([await textInBox(), await keptNames()]).toEqual([
      first.text,
      ['Back to cats.in (edited)'],
    ]);
  });

  test('pastes long texts at the cursor, where they can be edited, undone and copied', async () => {
    const page = await open(first.text);
    const [header, cats] = ['20000 20000 9\n', '1 10000\n'.repeat(20_000)];
    await type(header);
    await paste(cats);
    await paste(cats);
    await textOf('#headline').toBe('Least UnCute: 0');
    await page.keyboard.type('#');
    expect((await copyAll()) === `${header}${cats}${cats}#`).toBe(true);
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Control+Z');
    await textOf('#headline').toBe('Least UnCute: 0');
    expect(await keptNames()).toEqual(['Back to cats.in (edited)']);
  });

  test.each(['5x 1', '5'])(
    'tells the mistake in %j where it stands, in a low window',
    async (cat) => {
      const page = await open(first.text, { viewport: { width: 320, height: 200 } });
      await type(`1 3 9\n4 1\n\n2 2\n3 3`);
      await page.keyboard.press('ArrowUp');
      await page.keyboard.press('ArrowUp');
      await page.keyboard.type(cat);
      await textOf('.cm-tooltip').toContain('female cat 1');
      for (const selector of ['.cm-lintRange-error, .cm-lintPoint-error', '.cm-tooltip'])
        await expectInView(selector);
      await page.keyboard.press('Control+Home');
      await expect.poll(() => page.locator('.cm-tooltip').count()).toBe(0);
      await type('1 1 9 1 1 4 1');
      expect(await page.locator('[class*=cm-lint]').count()).toBe(0);
    },
  );

  test('stores only the text that has changed, and a reload loses not even the last key', async () => {
    const page = await open(first.text);
    await page.setInputFiles('#file', path('big.in', third.text + ' '.repeat(3e6)));
    await textOf('#headline').toBe('Least UnCute: 8');
    await buttonNamed('Sample 2').click();
    await page.evaluate(() => {
      const { setItem } = Storage.prototype;
      window.lengths = [];
      Storage.prototype.setItem = function (key, value) {
        window.lengths.push(value.length);
        setItem.call(this, key, value);
      };
    });
    await type('1 1 9 1 1 4 1');
    await textOf('#headline').toBe('Least UnCute: 3');
    expect(Math.max(...(await page.evaluate('lengths')))).toBeLessThan(200);
    // The pause after this key never ends.
    await page.evaluate('setTimeout = () => {}; 0');
    await page.keyboard.type('0');
    await page.reload();
    expect([await textInBox(), await keptNames()]).toEqual([
      '1 1 9 1 1 4 10',
      ['Back to big.in', 'Back to Sample 2 (edited)'],
    ]);
  });

  test.runIf(isThorough)('gives the room of a file to a draft, until that is removed', async () => {
    const page = await open(first.text);
    await page.setInputFiles('#file', path('big.in', third.text + ' '.repeat(3e6)));
    await textOf('#headline').toBe('Least UnCute: 8');
    await page.press('#input', 'Space');
    await textOf('#unkept').toContain('A reload will lose big.in:');
    await buttonNamed('Remove big.in (edited)').click();
    await page.reload();
    expect(await keptNames()).toEqual(['Back to big.in']);
  });

  test('opens the drafts that a page of 2.0.0 has left in the tab', async () => {
    const page = await open(first.text);
    await page.evaluate(() => {
      const sources = [{ name: 'Mine (edited)', text: '1 1 9 1 1 4 1' }];
      sessionStorage.setItem(sessionStorage.key(0), JSON.stringify({ sources, shown: 0 }));
    });
    for (const _ of [1, 2]) {
      await page.reload();
      await textOf('#headline').toBe('Least UnCute: 3');
    }
  });

  test('has a labelled box that Tab leaves', async () => {
    const page = await open(first.text);
    await page.getByRole('textbox', { name: 'Input' }).press('Tab');
    expect(await page.locator('#box :focus').count()).toBe(0);
    expect(await keptNames()).toEqual([]);
  });

  test('picks the point under a tap, and steps to either side, on a chart that is scaled down', async () => {
    const page = await open(third.text, { viewport: { width: 220, height: 900 } });
    await page.waitForSelector('#frontier svg');
    await page.locator('#frontier circle:has(title)').last().click();
    await textOf('#shown').toMatch(/^spread 20,/);
    await buttonNamed('Next point').click();
    await buttonNamed('Previous point').dblclick();
    await textOf('#shown').toMatch(/^spread 10,/);
    await buttonNamed('Next point').click();
    await textOf('#shown').toMatch(/^spread 12,/);
  });

  test.runIf(isThorough)(
    'shows both an error and the first line, with the box at the top of a phone',
    async () => {
      const page = await open(third.text, PHONE);
      await page.waitForSelector('#frontier svg');
      await page.focus('#input');
      await page.locator('#box').evaluate((box) => box.scrollIntoView());
      await page.keyboard.type('1x');
      await textOf('#status').toContain('line 1');
      await expectInView('#status');
      const [status, box] = await Promise.all(
        ['#status', '#box'].map((id) => page.locator(id).boundingBox()),
      );
      expect([box.y > -1, status.y > box.y + box.height]).toEqual([true, true]);
    },
  );

  test.runIf(isThorough)(
    'shows the whole label of Undo, on buttons that suit a finger, 320 pixels wide',
    async () => {
      const page = await open(
        first.text,
        { viewport: { width: 320, height: 700 } },
        'a-long-name-for-cats.in',
      );
      for (const weight of [4, 5]) {
        await buttonNamed('Original input').click();
        await type(`1 1 9 1 1 ${weight} 1`);
      }
      await page.getByRole('button', { name: /^Remove .*2\)$/ }).click();
      const faulty = await page.$$eval('#sources button', (all) =>
        all
          .filter(
            (each) =>
              each.scrollWidth > each.clientWidth ||
              Math.min(each.offsetWidth, each.offsetHeight) < 44,
          )
          .map((each) => each.textContent),
      );
      expect([await page.innerText('.undo'), faulty]).toEqual([expect.stringMatching(/2\)$/), []]);
    },
  );

  test.runIf(isThorough)('brings a removed file back when it is opened again', async () => {
    const page = await open(first.text);
    await page.setInputFiles('#file', path('mine.in', third.text));
    await buttonNamed('Remove mine.in').click();
    await page.setInputFiles('#file', path('mine.in'));
    await textOf('#headline').toBe('Least UnCute: 8');
    expect(await keptNames()).toEqual(['Back to mine.in']);
  });

  test.runIf(isThorough).each([1, 2])(
    'picks the point of a double click, though it scrolls: count %i',
    async (clickCount) => {
      const page = await open(third.text, PHONE);
      await page.waitForSelector('#frontier svg');
      await page.locator('#frontier').evaluate((chart) => chart.scrollIntoView());
      const { x, y } = await page.locator('#frontier circle:has(title)').last().boundingBox();
      // However slow the machine is, the second click comes within the moment.
      await page.evaluate('setTimeout = () => {}; 0');
      await page.mouse.click(x + 4, y + 4);
      await textOf('#shown').toMatch(/^spread 20,/);
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      expect(await page.inputValue('#point')).toBe('5');
    },
  );

  test.runIf(isThorough)('loses only a text that is too large to keep, and says so', async () => {
    const page = await open(first.text);
    await type('1 1 9 1 1 4 1');
    await page.setInputFiles('#file', path('huge.in', third.text + ' '.repeat(5.5e6)));
    await textOf('#unkept').toContain('A reload will lose huge.in:');
    await page.reload();
    expect(await keptNames()).toEqual(['Back to cats.in (edited)']);
  });

  test.runIf(isThorough).each([320, 390])(
    'keeps its buttons in place and in view, %i pixels wide',
    async (width) => {
      const page = await open(
        first.text,
        { viewport: { width, height: 800 } },
        `${'long'.repeat(20)}.in`,
      );
      for (const text of ['1 1 9 1 1 4 1', '1 1 9 1 1 1 1']) {
        await buttonNamed('Original input').click();
        await type(text);
      }
      await textOf('#headline').toBe('Least UnCute: 0');
      const places = () =>
        page.$$eval('#sources button', (all) =>
          all.map((each) => each.getBoundingClientRect()).map(({ x, y }) => [x, Math.round(y)]),
        );
      const back = page.getByRole('button', { name: /^Back to .*\(edited\)$/ });
      await back.scrollIntoViewIfNeeded();
      const before = await places();
      await back.dblclick();
      await textOf('#headline').toBe('Least UnCute: 3');
      expect(await places()).toEqual(before);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    },
  );

  test.runIf(isThorough)(
    'leaves the focus where it is as the frontier arrives, and as the plan changes',
    async () => {
      const holding = await state.page.addInitScript(`Worker = class extends Worker {
      set onmessage(receive) {
        super.onmessage = (event) => (event.data.kind === 'answer' ? receive(event) : (window.next = () => receive(event)));
      }
    };`);
      const page = await open(third.text);
      await holding.dispose();
      async function arrivesWhileOnAList() {
        await expect.poll(() => page.evaluate('Boolean(window.next)')).toBe(true);
        await page.locator('#lists summary').last().focus();
        await page.evaluate('next(); next = null');
        expect(await focusedText()).toMatch(/^\d females?,/);
      }
      await arrivesWhileOnAList();
      await page.press('#point', 'Home');
      await arrivesWhileOnAList();
      expect(await page.innerText('#shown')).toContain('spread 1,');
    },
  );

  test.runIf(isThorough)(
    "keeps an edit through a reload, with a way back, and out of another input's page",
    async () => {
      const page = await open(first.text);
      await type('1 1 9 1 1 4 1');
      await page.reload();
      await textOf('#headline').toBe('Least UnCute: 3');
      await page.getByRole('button', { name: 'Original input' }).click();
      await page.reload();
      expect(await textInBox()).toBe(first.text);
      await page.getByRole('button', { name: 'Back to cats.in (edited)' }).click();
      expect(await textInBox()).toBe('1 1 9 1 1 4 1');
      await open(third.text);
      expect(await textInBox()).toBe(third.text);
      expect(await page.innerText('#sources')).not.toContain('Back to');
    },
  );

  test.runIf(isThorough)('works where storage is refused', async () => {
    const refusal = await state.page.addInitScript(
      "Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('refused'); } });",
    );
    const page = await open(first.text);
    await refusal.dispose();
    await textOf('#headline').toBe('Least UnCute: 2');
    await type('1 1 9 1 1 4 1');
    await textOf('#headline').toBe('Least UnCute: 3');
    expect(await page.innerText('#unkept')).toContain('A reload will lose cats.in (edited)');
  });

  test.runIf(isThorough)(
    'keeps the box still on a phone, through an error and a new answer',
    async () => {
      const page = await open(third.text, PHONE);
      await page.waitForSelector('#frontier svg');
      await page.focus('#input');
      await page.locator('#box').evaluate((box) => box.scrollIntoView({ block: 'center' }));
      const top = async () => (await page.locator('#box').boundingBox()).y;
      const before = await top();
      await page.keyboard.type('x');
      await textOf('#headline').toBe('Cannot read the input');
      expect(await page.isVisible('#frontier svg')).toBe(true);
      expect(Math.abs((await top()) - before)).toBeLessThan(2);
      await page.keyboard.press('Control+A');
      await page.keyboard.insertText('1 1 9 1 1 4 1');
      await textOf('#frontier').toContain('One point');
      expect(Math.abs((await top()) - before)).toBeLessThan(2);
    },
  );

  test.runIf(isThorough)(
    'sums up a long plan, lists all of it on request, and keeps the list open',
    async () => {
      const page = await open(familyText('feathers'));
      await page.waitForSelector('#frontier svg');
      const count = Number(/Pot A: (\d+) cats/.exec(await page.innerText('#pots'))[1]);
      expect(count).toBeGreaterThan(60);
      expect(await page.locator('.gauge.a i').count()).toBe(count);
      await page.getByText(`${count} males, weighing`).click();
      await expect.poll(async () => (await listedCats()).length).toBe(count + 1);
      const shown = await page.innerText('#shown');
      await page.press('#point', 'ArrowRight');
      await textOf('#plan-title').toBe('The plan that you chose');
      expect(await page.innerText('#shown')).not.toBe(shown);
      expect(await page.isVisible('#lists details:first-child table')).toBe(true);
    },
  );

  test.runIf(isThorough).each(['light', 'dark'])(
    'has no violation under axe-core, in the %s',
    async (colorScheme) => {
      const page = await open(third.text, { colorScheme });
      await page.waitForSelector('#frontier svg');
      await page.evaluate(axe.source);
      const violations = () =>
        page.evaluate(async () => {
          const results = await globalThis.axe.run({ preload: false });
          return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
        });
      expect(await violations()).toEqual([]);
      await type('1 1 x');
      await textOf('#headline').toBe('Cannot read the input');
      await page.waitForSelector('.cm-tooltip');
      expect(await violations()).toEqual([]);
    },
  );

  test.runIf(isThorough)('keeps its tables within a screen of 320 pixels', async () => {
    const text = '1 1 9000000\n9000000 -999999999999999\n9000000 -999999999999998';
    const page = await open(text, { viewport: { width: 320, height: 700 } });
    await page.waitForSelector('#lists table');
    const clipped = await page.$$eval('.rows', (all) =>
      all.map((each) => each.scrollWidth - each.clientWidth),
    );
    expect([clipped, await page.innerText('#lists td:last-child')]).toEqual([
      [0, 0],
      '-999,999,999,999,999',
    ]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test('lists a plan of many cats a page at a time, in a low box', async () => {
    const page = await open(`450 1 450\n${'1 1\n'.repeat(450)}450 1`);
    await page.getByText('450 males, weighing').click();
    await expect.poll(async () => (await listedCats()).length).toBe(201);
    expect((await page.locator('#lists').boundingBox()).height).toBeLessThan(400);
    await page.getByLabel('Page').fill('20');
    expect((await listedCats()).slice(48)).toEqual(['449', '450', '1']);
    await page.keyboard.press('Enter');
    expect(await page.getByLabel('Page').inputValue()).toBe('3');
  });

  test('solves only the latest point of a drag, and marks the old plan meanwhile', async () => {
    const page = await open(third.text);
    await page.waitForSelector('#frontier svg');
    const meanwhile = await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      window.asked = [];
      Worker.prototype.postMessage = function (point) {
        window.asked.push(point.cuteSpread);
        postMessage.call(this, point);
      };
      const slider = document.getElementById('point');
      for (const value of [0, 1, 3, 4, 5]) {
        slider.value = value;
        slider.dispatchEvent(new Event('input'));
      }
      return [
        document.getElementById('details').ariaBusy,
        document.getElementById('shown').textContent,
      ];
    });
    expect(meanwhile).toEqual(['true', 'Waiting for spread 20, gap 0, UnCute 20']);
    await textOf('#shown').toBe('spread 20, gap 0, UnCute 20');
    expect(await page.evaluate('asked')).toEqual([1, 20]);
  });

  test('makes no draft of an edit that changes nothing', async () => {
    const page = await open(first.text.replaceAll('\n', '\r\n'));
    await page.press('#input', '7');
    await buttonNamed('Original input').click();
    await page.press('#input', 'Control+Z');
    await page.press('#input', 'Shift+ArrowRight');
    await paste(first.text[0]);
    expect(await keptNames()).toEqual(['Back to cats.in (edited)']);
  });

  test.each(rounds(SCREENS))(
    'writes huge numbers with commas, and clips none on a %s',
    async (_, viewport) => {
      const males = '5 -1000000000000000\n4000000 999999999990000\n9007199254740991 5';
      for (const females of ['4000001 -1000\n9 1000000000000000', '1 0\n4163 1000']) {
        const page = await open(`3 2 9000000000000000\n${males}\n${females}`, { viewport });
        await page.waitForSelector('#frontier svg');
        for (const part of ['#answer', '#status', '#details'])
          expect(await page.innerText(part)).not.toMatch(/\d{4}/);
        const outside = await page.evaluate(() =>
          [...document.querySelectorAll('#results section :is(text, td, p, h2, h3, summary)')]
            .filter((part) => {
              const [own, card] = [part, part.closest('section')].map((e) =>
                e.getBoundingClientRect(),
              );
              const overflows =
                part instanceof HTMLElement && part.scrollWidth > part.clientWidth + 1;
              return overflows || own.left < card.left || own.right > card.right;
            })
            .map((part) => part.textContent),
        );
        expect(outside).toEqual([]);
        expect(await fewestTicks()).toBeGreaterThanOrEqual(2);
      }
    },
  );

  test('keeps markup in the input and its name as text', async () => {
    const text = `# </script><!--<script><img src=x onerror=alert(1)> $& $' <!-- data -->\n${first.text}`;
    const name = '<img src=x onerror=alert(2)>.in';
    const page = await open(text, {}, name);
    await textOf('#headline').toBe('Least UnCute: 2');
    expect(await textInBox()).toBe(text);
    expect(await page.innerText('#name')).toBe(name);
  });

  test.runIf(isThorough)('magnifies a tiny window, and fits a phone in the dark', async () => {
    const options = { viewport: { width: 360, height: 700 }, colorScheme: 'dark' };
    const page = await open(problemText(generate('uniform', 500, 10_000, 1)), options);
    await page.waitForSelector('#frontier svg');
    const closeUp = await page
      .locator('#cats figure', { hasText: 'Close-up' })
      .locator('rect')
      .boundingBox();
    expect(closeUp.width).toBeGreaterThan(60);
    expect(await fewestTicks()).toBeGreaterThanOrEqual(2);
    expect((await page.locator('#box').boundingBox()).y).toBeLessThan(750);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(Math.max(...background.match(/\d+/g))).toBeLessThan(60);
  });

  test.runIf(isThorough)(
    'answers before the frontier is in, and says what it leaves out',
    async () => {
      // This frontier takes thousands of times as long as the answer.
      const problem = generate('ramp', 15_000, 1_000_000, 1);
      const page = await open(problemText(problem));
      await textOf('#frontier').toContain('Working out the frontier');
      await textOf('#headline').toBe(`Least UnCute: ${minUncute(problem).toLocaleString('en')}`);
      await textOf('#cats').toMatch(/Only [\d,]+ of these 30,000 cats are drawn/);
      await page.setInputFiles('#file', path('unfit.in', '1 1 9\n10 1\n1 1'));
      await textOf('#headline').toBe('No plan');
      expect(await page.textContent('#details')).not.toContain('Working out');
      await page.setInputFiles('#file', path('ramp.in', familyText('ramp')));
      await textOf('#frontier').toContain('Only 400 of 499 points');
      expect(await page.getAttribute('#point', 'max')).toBe('498');
    },
  );

  test.runIf(isThorough)('drops a long solve for a new input', async () => {
    const page = await open(problemText(cook(HARD_RECIPES['worst-5'], 10_000, 10_000_000)));
    await textOf('#headline').toMatch(/Solving… \d+%/);
    await page.getByRole('button', { name: 'Sample 1' }).click();
    await textOf('#headline').toBe('Least UnCute: 2');
    await expect.poll(() => page.workers().length).toBe(1);
  });
});
