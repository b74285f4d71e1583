// Each shell recipe of the coaches' page, run as it is written there.
import { chmodSync, mkdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { compileEdited, compiler } from '../support/cpp.js';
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
  expect(page.match(/^```\w+/gm)).toHaveLength(blocksOf('console').length + 2);
});

test.runIf(python)("two cases of one's own reach each judge, and Hydro's 60 take the first", () => {
  const cases = {
    '900-mine': ['1 1 9\n2 1\n9 3\n', '7\n'],
    '901-more': ['1 1 9\n2 1\n2 4\n', '3\n'],
  };
  for (const [name, [input]] of Object.entries(cases)) path(`${name}.in`, input);
  const { status, stdout } = typed(`set -e\n${blocksOf('sh')[0]}`);
  expect([status, stdout.match(/no room.*/g)]).toEqual([0, ['no room for 901-more']]);
  const zip = unzipSync(readFileSync(path('nekonabe.zip')));
  const textOf = (name) => strFromU8(zip[name]);
  expect(textOf('problem.yaml')).toMatch(/^name: /);
  for (const [name, files] of Object.entries(cases)) {
    expect(['in', 'ans'].map((end) => textOf(`data/secret/${name}.${end}`))).toEqual(files);
  }

  expect(typed('nabe package nekonabe --force').status).toBe(0);
  const [sixty, every] = ['config', 'every-case'].map((name) =>
    readFileSync(path(`nekonabe/testdata/${name}.yaml`), 'utf8'),
  );
  const { stem } = RELEASED_CASES.find(({ name }) => name === SPARE_ON_HYDRO);
  const [line] = new RegExp(`^.*input: ${stem}.*\n`, 'm').exec(sixty);
  expect(textOf('testdata/config.yaml')).toBe(sixty.replaceAll(stem, '900-mine'));
  const added = Object.keys(cases).map((name) => line.replaceAll(stem, name));
  expect(textOf('testdata/every-case.yaml')).toBe(every + added.join(''));
});

test.runIf(compiler)('a class is graded with a line for each program', () => {
  mkdirSync(path('class/built'), { recursive: true });
  compileEdited(path('ann'), {}, '-O2');
  chmodSync(path('class/built/bob', '#!/bin/sh\necho 999999999999'), 0o755);
  path('class/built/cid', 'MZ\0\0');
  // No test asks for speed, so the limit is raised.
  const [before, after] = blocksOf('sh')[1].split('--time-limit 1 ');
  const { stdout } = typed(`cp ann class/built; cd class\n${before}--time-limit 3600 ${after}`);
  expect(stdout.split('\n').slice(1)).toEqual([
    'built/ann: Passed 189 of 189 inputs.',
    'built/bob: Passed 0 of 189 inputs.',
    expect.stringMatching(/^built\/cid: nabe: cannot start .* built for Windows/),
    '',
  ]);
});
