import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../src/kit/random.js';
import { BLOCK_WORDS } from '../src/solver/sums/kernel/kernel.js';
import { plainKernel } from '../src/solver/sums/kernel/plain.js';
import { simdKernel } from '../src/solver/sums/kernel/simd.js';

const BITS = 4096;
const A = BLOCK_WORDS;
const B = A + BITS / 32 + BLOCK_WORDS;
const WORDS = B + BITS / 32;
const kernels = [simdKernel(WORDS), plainKernel(WORDS)];

const position = fc.noBias(fc.integer({ min: 0, max: BITS - 1 }));
const ranges = fc.tuple(position, position).map((ends) => ends.sort((x, y) => x - y));
const sets = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 5, 60, 3000)).map(([seed, size]) => {
  const random = new Random(seed);
  return new Set(Array.from({ length: size }, () => random.int(0, BITS - 1)));
});

function load({ words }, a, b) {
  words.fill(0);
  for (const member of a) words[A + (member >> 5)] |= 1 << member;
  for (const member of b) words[B + (member >> 5)] |= 1 << member;
}

const between = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

test('shiftOr adds the shifted members, and nothing false', () => {
  fc.assert(
    fc.property(sets, ranges, fc.nat(), (set, [from, to], choice) => {
      const shift = choice % (from + 1);
      for (const kernel of kernels) {
        load(kernel, set, []);
        kernel.shiftOr(A, shift, from, to);
        const wrong = between(0, BITS - 1).filter((at) => {
          const isHeld = (kernel.words[A + (at >> 5)] & (1 << at)) !== 0;
          if (set.has(at) || !set.has(at - shift)) return isHeld !== set.has(at);
          return at >= from && at <= to && !isHeld;
        });
        expect(wrong).toEqual([]);
      }
    }),
  );
});

test('firstCommon finds the least shared member', () => {
  fc.assert(
    fc.property(sets, sets, ranges, (a, b, [from, to]) => {
      const expected = between(from, to).find((at) => a.has(at) && b.has(at)) ?? to + 1;
      for (const kernel of kernels) {
        load(kernel, a, b);
        expect(kernel.firstCommon(A, B, from, to)).toBe(expected);
      }
    }),
  );
});

test('distance finds the nearest pair of two disjoint sets', () => {
  fc.assert(
    fc.property(sets, sets, ranges, (a, others, [from, to]) => {
      const b = new Set([...others].filter((member) => !a.has(member)));
      const members = between(from, to).filter((at) => a.has(at) || b.has(at));
      const steps = members.slice(1).flatMap((at, i) => {
        return a.has(at) === a.has(members[i]) ? [] : [at - members[i]];
      });
      for (const kernel of kernels) {
        load(kernel, a, b);
        expect(kernel.distance(A, B, from, to)).toBe(Math.min(to + 1, ...steps));
      }
    }),
  );
});
