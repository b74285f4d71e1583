import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { problemText } from '../src/format/print.js';
import { minUncute } from '../src/index.js';
import { SOLUTIONS, TOO_SLOW } from '../src/kit/solutions.js';
import { compile, compiler } from './support/cpp.js';
import { expectFailure, nabe, python, run, scratchFolder } from './support/processes.js';
import { SUITE } from './support/suite.js';

const path = scratchFolder();

function expectRight([command, ...args], someCases) {
  for (const { name, problem } of someCases) {
    const result = run(command, args, { input: problemText(problem) });
    expect(result, name).toEqual({ status: 0, stdout: `${minUncute(problem)}\n`, stderr: '' });
  }
}

describe.each([
  [
    'cpp',
    compiler,
    (source) => [compile(path('main.cpp', source), path('main'), '-Wall', '-Werror')],
  ],
  ['python', python, (source) => [python, path('main.py', source)]],
  [
    'typescript',
    process.execPath,
    (source) => [process.execPath, path('main.mjs', transformSync(source, { loader: 'ts' }).code)],
  ],
])('the short solution in %s', (language, tool, commandFor) => {
  const { stdout } = nabe(['submission', '--lang', language]);

  test('is printed, and has at most 80 lines', () => {
    expect(stdout).toBe(readFileSync(SOLUTIONS[language], 'utf8'));
    expect(stdout.trimEnd().split('\n').length).toBeLessThanOrEqual(80);
  });

  test.runIf(tool)('is right on the whole suite', () => {
    expectRight(commandFor(stdout), SUITE);
  });
});

test('another language is refused with the choices', () => {
  expectFailure(nabe(['submission', '--lang', 'cobol']), 2, 'cpp, python, typescript');
});

test.runIf(compiler)('the solution that is too slow is right on the small cases', () => {
  const small = SUITE.filter(({ problem }) => problem.a.length + problem.b.length <= 200);
  expectRight([compile(TOO_SLOW, path('slow'))], small);
});
