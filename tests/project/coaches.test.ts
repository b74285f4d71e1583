// Each shell recipe of the coaches' page, run as it is written there.
import { existsSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MEMORY_LIMIT } from '../../src/kit/package/files.js';
import { compiler, compileWithCode } from '../support/cpp.js';
import { layouts } from '../support/folders.js';
import { scratchFolder, shell } from '../support/processes.js';
import { python } from '../support/python.js';
import { RELEASED_CASES } from '../support/released-cases.js';
import { isThorough } from '../support/seeds.js';
import { SPARE_ON_HYDRO } from '../support/suite.js';

const path = scratchFolder();
const page = readFileSync('docs/coaches.md', 'utf8');
const blocksOf = (kind) => page.match(new RegExp(`(?<=^\`\`\`${kind}\n).*?(?=^\`\`\`)`, 'gms'));
const typed = (lines) => shell(`cd "$1"; exec 2>&1\n${lines}`, path(''));

test.runIf(isThorough)(
  'each session prints what the page shows, and the page has no other kind of block',
  () => {
    for (const session of blocksOf('console')) {
      const commands = session.match(/(?<=^\$ ).*\n/gm).join('');
      expect(typed(commands).stdout).toBe(session.replace(/^\$ .*\n/gm, ''));
    }
    expect(page.match(/^```\w+/gm)).toHaveLength(blocksOf('console').length + 2);
  },
);

test.runIf(isThorough && python)(
  "two cases of one's own reach each judge once, however often they are added, and Hydro's 60 take the first",
  () => {
    const cases = {
      '900-mine': ['1 1 9\n2 1\n9 3\n', '7\n'],
      '901-more': ['1 1 9\n2 1\n2 4\n', '3\n'],
    };
    for (const [name, [input]] of Object.entries(cases)) path(`${name}.in`, input);
    typed(blocksOf('sh')[0]);
    const { status, stdout } = typed(blocksOf('sh')[0]);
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
  },
);

test.runIf(python)('an invalid case stops that recipe', () => {
  const { cwd } = layouts()({ '900-mine.in': '1 1 9\n2 1\n', '901-more.in': '1 1 9\n2 1\n2 4\n' });
  expect(shell(`cd "$1"\n${blocksOf('sh')[0]}`, cwd).status).toBe(1);
  for (const name of ['nekonabe.zip', 'nekonabe/data/secret/901-more.in']) {
    expect(existsSync(`${cwd}/${name}`)).toBe(false);
  }
});

test.runIf(isThorough && compiler && python)(
  "a class of several languages is graded on the package's folder, under a judge's limits",
  () => {
    const { cwd } = layouts()({
      'nekonabe/data/secret/900-mine.in': '1 1 9\n2 1\n9 3\n',
      'built/ann.jar': '',
      'built/bob.py': readFileSync('solutions/binary-search.py', 'utf8'),
      'built/cat.js': 'console.log(8)',
      'built/unbuilt.cc': 'int main() {}',
      'bin/java': '#!/bin/sh\necho "$@" > java-words; echo 7',
    });
    const programs = {
      deep: 'volatile char table[20 << 20]; for (auto& each : table) each = 1;',
      greedy: 'char* volatile p = (char*)malloc(300 << 20); memset(p, 1, 300 << 20); pause();',
    };
    for (const [name, code] of Object.entries(programs))
      compileWithCode(`${cwd}/built/${name}`, code, '-O0');
    // No test asks for speed, so the time limit is raised.
    const recipe = blocksOf('sh')[1].replace('--time-limit 1 ', '--time-limit 3600 ');
    const setUp =
      'cd "$1"; rm built/*.cpp; chmod +x bin/java; PATH=$PWD/bin:$PATH; ulimit -S -s 8192';
    const { stdout, stderr } = shell(`${setUp}\n${recipe}`, cwd);
    expect(stdout.split('\n')).toEqual([
      'built/ann.jar: Passed 1 of 1 input.',
      'built/bob.py: Passed 1 of 1 input.',
      'built/cat.js: Passed 0 of 1 input. Wrong answer: 1.',
      'built/deep: Passed 1 of 1 input.',
      'built/greedy: Passed 0 of 1 input. Memory limit exceeded: 1.',
      'built/unbuilt.cc: Not graded, for the reason above.',
      '',
    ]);
    expect(stderr).toContain('cannot start built/unbuilt.cc: it is a source file');
    expect(readFileSync(`${cwd}/reports/cat.js.txt`, 'utf8')).toContain('expected 7, printed "8"');
    const heap = `-Xmx${MEMORY_LIMIT - 128}m`;
    expect(readFileSync(`${cwd}/java-words`, 'utf8')).toContain(`${heap} -jar built/ann.jar`);
    expect(recipe).toContain(`--memory-limit ${MEMORY_LIMIT} `);
  },
);
