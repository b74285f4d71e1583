import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { optionalTool, run } from './processes.js';

export const compiler = optionalTool('of C++ programs', 'g++');

export function compile(source, program, ...flags) {
  const result = run(compiler, ['-std=c++17', '-O2', ...flags, '-o', program, source]);
  expect(result.status, result.stderr).toBe(0);
  return program;
}

/** Builds the editorial's solution at `program`, with each key of `edits` replaced by its value. */
export function compileEdited(program, edits = {}, ...flags) {
  let source = readFileSync('solutions/two-pointers.cpp', 'utf8');
  for (const [before, after] of Object.entries(edits)) {
    expect(source).toContain(before);
    source = source.replace(before, () => after);
  }
  const headers = ['cstdlib', 'cstring', 'unistd.h'].flatMap((name) => ['-include', name]);
  writeFileSync(`${program}.cpp`, source);
  return compile(`${program}.cpp`, program, ...headers, ...flags);
}

/** Builds the right solution at `program`, with `code` run once the header is read. */
export function compileWithCode(program, code, ...flags) {
  const marker = '  vector<Cat> cats;\n';
  return compileEdited(program, { [marker]: `${marker}${code}\n` }, ...flags);
}
