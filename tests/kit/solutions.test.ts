import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { problemText } from '../../src/format/print.js';
import { minUncute } from '../../src/index.js';
import { SOLUTIONS, TOO_SLOW } from '../../src/kit/solutions.js';
import { compile, compiler } from '../support/cpp.js';
import { expectFailure, nabe, run, scratchFolder } from '../support/processes.js';
import { python } from '../support/python.js';
import { rounds } from '../support/seeds.js';
import { SUITE } from '../support/suite.js';

const path = scratchFolder();

/** A shell loop, or a program that runs a script once for each file: a start costs more than a solve. */
const FOR_EACH = {
  program: (program) => ['sh', '-ec', `for file; do '${program}' < "$file"; done`, 'sh'],
  python: (script) => [
    python,
    '-c',
    `import runpy, sys
for file in sys.argv[1:]:
    sys.stdin = open(file)
    runpy.run_path('${script}')`,
  ],
  node: (code) => [
    process.execPath,
    '-e',
    `const script = new Function('require', ${JSON.stringify(code)});
    for (const file of process.argv.slice(1)) {
      script(() => ({ readFileSync: () => require('fs').readFileSync(file, 'utf8') }));
    }`,
  ],
};

function expectRight([command, ...args], cases) {
  const files = cases.map(({ name, problem }) => path(`${name}.in`, problemText(problem)));
  const stdout = cases.map(({ problem }) => `${minUncute(problem)}\n`).join('');
  expect(run(command, [...args, ...files])).toEqual({ status: 0, stdout, stderr: '' });
}

describe.each([
  [
    'cpp',
    compiler,
    (source) =>
      FOR_EACH.program(compile(path('main.cpp', source), path('main'), '-Wall', '-Werror')),
  ],
  ['python', python, (source) => FOR_EACH.python(path('main.py', source))],
  [
    'typescript',
    true,
    (source) => FOR_EACH.node(transformSync(source, { loader: 'ts', format: 'cjs' }).code),
  ],
])('the short solution in %s', (language, tool, commandFor) => {
  const { stdout } = nabe(['submission', '--lang', language]);

  test('is printed, and has at most 80 lines', () => {
    expect(stdout).toBe(readFileSync(SOLUTIONS[language], 'utf8'));
    expect(stdout.trimEnd().split('\n').length).toBeLessThanOrEqual(80);
  });

  test.runIf(tool)('is right on the suite', () => {
    expectRight(commandFor(stdout), rounds(SUITE));
  });
});

test('the TypeScript solution runs as a process of its own', () => {
  const { code } = transformSync(readFileSync(SOLUTIONS.typescript, 'utf8'), { loader: 'ts' });
  const result = run(process.execPath, [path('main.mjs', code)], { input: '1 1 9 1 1 4 1' });
  expect(result).toEqual({ status: 0, stdout: '3\n', stderr: '' });
});

test.each([
  ['c++', SOLUTIONS.cpp],
  ['py', SOLUTIONS.python],
  ['TS', SOLUTIONS.typescript],
  ['js', 'dist/submission.cjs'],
])('--lang %s prints %s', (spelling, file) => {
  expect(nabe(['submission', '--lang', spelling]).stdout).toBe(readFileSync(file, 'utf8'));
});

test('another language is refused with the choices', () => {
  expectFailure(nabe(['submission', '--lang', 'cobol']), 2, 'cpp, python, typescript');
});

test.runIf(compiler).each([TOO_SLOW, 'solutions/rebuild-bitset.cpp'])(
  '%s is right on the small cases',
  (source) => {
    const small = SUITE.filter(({ problem }) => problem.a.length + problem.b.length <= 200);
    expectRight(FOR_EACH.program(compile(source, path('slow'))), rounds(small));
  },
);
