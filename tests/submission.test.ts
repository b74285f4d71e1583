import { describe, expect, test } from 'vitest';
import { problemText } from '../src/format/print.js';
import { minUncute } from '../src/index.js';
import { FAMILIES, generate } from '../src/kit/families.js';
import { SAMPLES } from './support/problems.js';
import { nabe, optionalTool, run, scratchFolder, start } from './support/processes.js';
import { isThorough } from './support/seeds.js';

const path = scratchFolder();
const [sample] = SAMPLES;

const node12 = optionalTool('on Node 12', '.cache/node12/bin/node');

describe('the submission', () => {
  const source = nabe(['submission']).stdout;
  const file = path('main.js', source);

  test('is one small file with no dependency and no WebAssembly', () => {
    expect(Buffer.byteLength(source)).toBeLessThanOrEqual(48 * 1024);
    expect(source).toMatch(/^\/\/ Remodeling Plan/);
    expect(source).not.toMatch(/.{300}/);
    expect(source.match(/require\(.*?\)/g)).toEqual(['require("fs")']);
    expect(source).not.toContain('WebAssembly');
  });

  test.runIf(isThorough).each([process.execPath, node12].filter(Boolean))(
    'solves every family on %s',
    (node) => {
      const problems = Object.keys(FAMILIES).map((family) => generate(family, 500, 10_000, 1));
      const [first, ...others] = problems.map(problemText);
      // Some builds of Node 12 take a second to start, so one process loads the file once an input.
      const driver = `const fs = require('fs'), file = require.resolve('./main.js');
      require(file);
      for (const input of process.argv.slice(2)) {
        fs.closeSync(0);
        fs.openSync(input, 'r');
        delete require.cache[file];
        require(file);
      }`;
      const inputs = others.map((text, i) => path(`${i}.in`, text));
      expect(run(node, [path('driver.js', driver), ...inputs], { input: first })).toEqual({
        status: 0,
        stdout: problems.map((problem) => `${minUncute(problem)}\n`).join(''),
        stderr: '',
      });
    },
  );

  test('reads what it needs and ignores the rest', async () => {
    const { child, ended } = start(process.execPath, [file]);
    child.stdin.write(`${sample.text}2\nthe pipe stays open`);
    expect(await ended).toMatchObject({ status: 0, stdout: '2\n' });
  });

  test.each(['1 1 5\n1 1\n', '1 1 5\n1 1\n1.5 1\n'])('prints no number for %j', (input) => {
    expect(run(process.execPath, [file], { input })).toMatchObject({ status: 2, stdout: '' });
  });
});
