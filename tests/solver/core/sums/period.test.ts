// A period is tried at any moment, with any length, and the set must stay that of a plain model.
import { describe, expect, test } from 'vitest';
import { bitWords, fillBits } from '../../../../src/solver/core/sums/bits.js';
import { Period } from '../../../../src/solver/core/sums/period.js';
import { probesOfBothEngines } from '../../../support/probes.js';
import { replace } from '../../../support/replace.js';
import { forSeeds } from '../../../support/seeds.js';

/** The least that makes a workspace large. The sets are cut far lower, so that they soon repeat. */
const CAPACITY = 2 ** 15;

function roundWeightsFor(random, step, top) {
  const least = random.pick([1, 1, top / 40, top / 10]);
  const most = least + random.pick([3 * step, top / 20, top / 8]) + step;
  return () => step * random.int(least / step, most / step);
}

function checkMoves(probe, random) {
  const [step, firstTop] = [random.pick([2, 3, 5, 16, 33]), random.int(1500, 6000)];
  const round = roundWeightsFor(random, step, firstTop);
  const odd = () => random.int(1, random.pick([step, 300, firstTop / 4, firstTop]));
  // A bit for each blurred sum, that of the empty choice apart.
  const models = [];
  function add(set, weights) {
    const model = models[set];
    const [fitting, empty] = [model.top, model.slack].map((last) => (2n << BigInt(last)) - 1n);
    for (const weight of weights) {
      probe.queue(weight);
      model.sums |= ((model.sums | empty) << BigInt(weight)) & fitting;
    }
    probe.addQueued(set);
  }
  function restart(set) {
    models[set] = { sums: 0n, slack: 0, top: firstTop };
    probe.clear(set, 0);
    probe.coarsen(set, 0, firstTop);
    add(set, [round()]);
    probe.toBits(set);
  }

  probe.start(CAPACITY);
  for (const set of [0, 1]) restart(set);
  for (let turn = 0; turn < 60; turn++) {
    const [set, move] = [random.int(0, 1), random.int(0, 24)];
    const model = models[set];
    if (move === 0) restart(set);
    else if (move <= 2) {
      probe.copy(set, 1 - set);
      models[set] = { ...models[1 - set] };
    } else if (move === 3) {
      for (const slack = model.slack + random.int(1, 2); model.slack < slack; model.slack++)
        model.sums |= model.sums << 1n;
      probe.coarsen(set, model.slack, model.top);
      probe.toBits(set);
    } else if (move === 4) {
      model.top -= random.int(0, 100);
      probe.coarsen(set, model.slack, model.top);
    } else if (move <= 6) add(set, [odd()]);
    else if (move <= 8) add(set, [step * odd()]);
    else if (move <= 15) probe.tryPeriod(set, random.pick([step, step, step, 2 * step, odd()]));
    else add(set, Array.from({ length: random.pick([1, 5, 40]) }, round));

    const { sums, top } = models[set];
    const bits = sums.toString(2);
    let at = 0;
    while (at <= top && probe.has(set, at) === Number(bits[bits.length - 1 - at] ?? 0)) at++;
    expect(at).toBe(top + 1);
  }
}

describe.each(await probesOfBothEngines())('in %s', (engine, probe) => {
  test('a set stays exact through weights, copies, blurs and cuts after its period is found', () => {
    let shortened = 0;
    replace(Period.prototype, 'lastChangedBy', (original, shift, last) => {
      if (original(shift, last) < last) shortened++;
      return original(shift, last);
    });
    forSeeds(1, (random) => checkMoves(probe, random));
    if (engine === 'JavaScript') expect(shortened).toBeGreaterThan(100);
  });

  /** Gives set 0 a top of 6,000 and the multiples of 4 in `least..most` as weights, and tries that period. */
  function startWithPeriod4(least, most) {
    probe.start(CAPACITY);
    probe.clear(0, 0);
    probe.coarsen(0, 0, 6000);
    add(least);
    probe.toBits(0);
    for (let weight = least + 4; weight <= most; weight += 4) add(weight);
    probe.tryPeriod(0, 4);
  }

  function add(weight) {
    probe.queue(weight);
    probe.addQueued(0);
  }

  test('a weight that was too heavy to matter under one period may matter under the next', () => {
    startWithPeriod4(4, 320);
    add(2002);
    probe.tryPeriod(0, 2);
    add(502);
    expect(probe.has(0, 506)).toBe(1);
  });

  test('a ragged start that an odd weight has copied higher up is still filled in there', () => {
    startWithPeriod4(400, 800);
    add(4001);
    add(8);
    expect([4001, 4005, 4009].map((at) => probe.has(0, at))).toEqual([1, 0, 1]);
  });
});

test('above the ceiling, any bits hold each number that is some periods above a member', () => {
  let lowered = 0;
  forSeeds(30, (random) => {
    const [length, top] = [random.pick([2, 5, 7, 150]), random.int(200, 1500)];
    const slack = random.pick([0, 0, 1, 200]);
    // Each residue is there from some place on, or never. A few strays lie low.
    const begins = Array.from({ length }, () => random.pick([1, 1, random.int(1, top), Infinity]));
    const strays = Array.from({ length: random.int(0, 2) }, () => random.scaled(1, top));
    const isMember = (at) => at >= begins[at % length] || strays.includes(at);
    const words = new Int32Array(bitWords(top));
    for (let at = 0; at <= (top | 127); at++) if (isMember(at)) fillBits(words, at, at);

    const period = new Period();
    period.tryLength(length, words, slack, top, { spend() {} });
    const ceiling = period.lastChangedBy(length, top);
    if (ceiling < top) lowered++;
    const reached = new Set();
    const missing = [];
    for (let at = 0; at <= top; at++) {
      if (at > ceiling && reached.has(at % length) && !isMember(at)) missing.push(at);
      if (at <= slack || isMember(at)) reached.add(at % length);
    }
    expect(missing).toEqual([]);
  });
  expect(lowered).toBeGreaterThan(50);
});
