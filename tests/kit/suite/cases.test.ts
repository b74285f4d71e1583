import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse, solve } from '../../../src/index.js';
import { SUITE_SIZE } from '../../../src/kit/suite/cases.js';
import { MODULI } from '../../../src/kit/suite/vanishing-count.js';
import { SAMPLES } from '../../support/problems.js';
import { expectFailure, nabe, scratchFolder, shell } from '../../support/processes.js';
import { digest, RELEASED_CASES } from '../../support/released-cases.js';
import { isThorough, rounds } from '../../support/seeds.js';
import { textbook } from '../../support/wrong/textbook.js';

const path = scratchFolder();
const read = (name) => readFileSync(path(name), 'utf8');
const written = nabe(['suite', path('new/suite')]);
const files = readdirSync(path('new/suite')).sort();
const cases = files
  .filter((file) => file.endsWith('.in'))
  .map((file) => ({
    file: path(`new/suite/${file}`),
    text: read(`new/suite/${file}`),
    answer: Number(read(`new/suite/${file.replace(/in$/, 'out')}`)),
  }))
  .map((each) => ({ ...each, problem: parse(each.text) }))
  .sort((x, y) => x.text.length - y.text.length);

describe('the suite', () => {
  test('is distinct and valid pairs, the samples among them', () => {
    expect(written).toMatchObject({ status: 0, stdout: '' });
    expect(cases.length).toBe(SUITE_SIZE);
    expect(files).toHaveLength(2 * cases.length);
    const texts = cases.map(({ text }) => text);
    expect(new Set(texts).size).toBe(cases.length);
    expect(texts).toEqual(expect.arrayContaining(SAMPLES.map(({ text }) => text)));
    expect(nabe(['validate', ...cases.map(({ file }) => file)]).status).toBe(0);
  });

  test('keeps the bytes of each case, so that a folder written earlier is still current', () => {
    const digestOf = (name) => digest(read(`new/suite/${name}.in`) + read(`new/suite/${name}.out`));
    const names = files.filter((file) => file.endsWith('.in')).map((file) => file.slice(0, -3));
    expect(Object.fromEntries(names.map((name) => [name, digestOf(name)]))).toEqual(
      Object.fromEntries(RELEASED_CASES.map(({ name, digest }) => [name, digest])),
    );
  });

  test('reaches both ends of every limit, and of the answer', () => {
    const ends = (valuesOf) => {
      const values = cases.flatMap(valuesOf);
      return [Math.min(...values), Math.max(...values)];
    };
    expect(ends(({ problem }) => problem.capacity)).toEqual([1, 10_000]);
    expect(ends(({ answer }) => answer)).toEqual([0, 999_999_999]);
    for (const pot of ['a', 'b']) {
      expect(ends(({ problem }) => problem[pot].length)).toEqual([1, 500]);
      expect(ends(({ problem }) => problem[pot].map((cat) => cat.weight))).toEqual([1, 10_000]);
      expect(ends(({ problem }) => problem[pot].map((cat) => cat.cute))).toEqual([1, 1e9]);
      expect(ends(({ problem }) => solve(problem)[pot].indices.length)).toEqual([1, 500]);
    }
  });

  test('has a case in which every window of 1,000 cats has to be tried', () => {
    const isSlow = ({ problem, answer }) => {
      const cutes = [...problem.a, ...problem.b].map((cat) => cat.cute);
      return new Set(cutes).size === 1000 && Math.max(...cutes) - Math.min(...cutes) < answer;
    };
    expect(cases.some(isSlow)).toBe(true);
  });

  test('has a file of over 17,000 bytes whose last bytes decide', () => {
    const { text, answer } = cases.at(-1);
    expect(text.length).toBeGreaterThan(17_000);
    expect(textbook(parse(text.slice(0, -2)))).not.toBe(answer);
  });

  test('accepts the textbook solution', () => {
    for (const { file, problem, answer } of rounds(cases))
      expect(textbook(problem), file).toBe(answer);
  });

  test.each(MODULI.map((moduli, i) => [i + 1, moduli]))(
    'has in trap-count-%i a deciding sum whose count of ways is 0 under each modulus',
    (number, moduli) => {
      const { capacity, a, b } = parse(read(`new/suite/trap-count-${number}.in`));
      const ways = Array(capacity + 1)
        .fill(0n)
        .fill(1n, 0, 1);
      for (const { weight } of a) {
        for (let sum = capacity; sum >= weight; sum--) ways[sum] += ways[sum - weight];
      }
      const deciding = ways[b[0].weight];
      expect(deciding).toBeGreaterThan(0n);
      expect(moduli.filter((modulus) => deciding % modulus !== 0n)).toEqual([]);
    },
  );
});

describe('writing the suite', () => {
  test('again is no error', () => {
    expect(nabe(['suite', path('new/suite')]).status).toBe(0);
  });

  test.runIf(isThorough)('over other content takes --force, and without it writes nothing', () => {
    mkdirSync(path('mine'));
    path('mine/sample-3.out', 'my own');
    expectFailure(
      nabe(['suite', path('mine')]),
      2,
      `--force overwrites:\n  ${path('mine/sample-3.out')}\n`,
    );
    expect(readdirSync(path('mine'))).toEqual(['sample-3.out']);
    expect(read('mine/sample-3.out')).toBe('my own');
    expect(nabe(['suite', path('mine'), '--force']).status).toBe(0);
    expect(read('mine/sample-3.out')).toBe('8\n');
  });

  test('into a file is an error', () => {
    expectFailure(nabe(['suite', path('plain', 'text')]), 2, 'a file is in the way');
  });

  test.runIf(isThorough)('leaves no half file when a write fails', () => {
    expectFailure(shell('ulimit -f 2; nabe suite "$1"', path('full')), 2, 'cannot write');
    const left = readdirSync(path('full'));
    expect(left.length).toBeGreaterThan(0);
    for (const file of left) expect(read(`full/${file}`)).toBe(read(`new/suite/${file}`));
  });
});
