// JavaScript asserts what WebAssembly takes on trust.
import { expect, test } from 'vitest';
import { WindowFrame } from '../../../../src/solver/core/windows/window-frame.js';
import * as probe from '../../../support/sums-probe.js';

test('a frame never narrows, nor sharpens', () => {
  const frame = new WindowFrame(null, 0).restart(5, 100);
  frame.widen(3, 7);
  expect(() => frame.fork().widen(4, 7)).toThrow('precondition');
  expect(() => frame.blur(4)).toThrow('precondition');
});

test('sets are compared only at one slack, and for gaps that it does not hide', () => {
  probe.start(100);
  for (const [set, slack] of [2, 2, 3].entries()) probe.clear(set, slack);
  expect(probe.gap(0, 1, 2, 9)).toBe(10);
  expect(() => probe.gap(0, 2, 3, 9)).toThrow('precondition');
  expect(() => probe.gap(0, 1, 1, 9)).toThrow('precondition');
});
