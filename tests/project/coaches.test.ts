// Each shell recipe of the coaches' page, run as it is written there.
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { python, scratchFolder, shell } from '../support/processes.js';
import { RELEASED_CASES } from '../support/released-cases.js';
import { SPARE_ON_HYDRO } from '../support/suite.js';

const path = scratchFolder();
const page = readFileSync('docs/coaches.md', 'utf8');
const blocksOf = (kind) => page.match(new RegExp(`(?<=^\`\`\`${kind}\n).*?(?=^\`\`\`)`, 'gms'));
const typed = (lines) => shell(`cd "$1"; exec 2>&1\n${lines}`, path(''));

test('each session prints what the page shows, and the page has no other kind of block', () => {
  for (const session of blocksOf('console')) {
    const commands = session.match(/(?<=^\$ ).*\n/gm).join('');
    expect(typed(commands).stdout).toBe(session.replace(/^\$ .*\n/gm, ''));
  }
  expect(page.match(/^```\w+/gm)).toHaveLength(blocksOf('console').length + 1);
});

test.runIf(python)("a case of one's own reaches each judge, in place of Hydro's spare one", () => {
  const input = '1 1 9\n2 1\n9 3\n';
  path('mine.in', input);
  const [recipe] = blocksOf('sh');
  expect(typed(`set -e\n${recipe}`).status).toBe(0);
  const zip = unzipSync(readFileSync(path('nekonabe.zip')));
  const textOf = (name) => strFromU8(zip[name]);
  expect(textOf('problem.yaml')).toMatch(/^name: /);
  expect(['in', 'ans'].map((end) => textOf(`data/secret/900-mine.${end}`))).toEqual([input, '7\n']);

  expect(typed('nabe package nekonabe --force').status).toBe(0);
  const original = readFileSync(path('nekonabe/testdata/config.yaml'), 'utf8');
  const { stem } = RELEASED_CASES.find(({ name }) => name === SPARE_ON_HYDRO);
  expect(original).toContain(`{ input: ${stem}.in, output: ${stem}.ans }`);
  expect(textOf('testdata/config.yaml')).toBe(original.replaceAll(stem, '900-mine'));
});
