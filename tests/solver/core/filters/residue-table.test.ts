// A residue table against a plain set of sums.
import { describe, expect, test } from 'vitest';
import { probesOfBothEngines } from '../../../support/probes.js';
import { gapOfSums, trueSums } from '../../../support/references.js';
import { forSeeds } from '../../../support/seeds.js';

/** Weights near the multiples of a modulus, or anywhere. */
function weightsFor(random, capacity, modulus) {
  const [offset, jitter] = [random.int(0, modulus), random.pick([0, 0, 2, modulus])];
  const most = random.pick([0.05, 0.3, 1]) * capacity;
  const weight = () => modulus * random.int(0, most / modulus) + offset + random.int(0, jitter);
  const length = random.pick([1, 2, 5, 20]);
  return Array.from({ length }, () => Math.min(weight(), capacity) || 1);
}

const anyStep = (random, capacity) => random.scaled(1, random.pick([20, capacity + 9]));

describe.each(await probesOfBothEngines())('in %s', (_, probe) => {
  function add(table, weights) {
    for (const weight of weights) probe.queue(weight);
    probe.addQueuedToTable(table);
  }

  test('a table holds every true sum, for any modulus, through copies and a falling top', () => {
    forSeeds(3, (random) => {
      const capacity = random.int(20, 1500);
      const modulus = anyStep(random, capacity);
      const models = [];
      const clear = (table) => {
        probe.clearTable(table);
        models[table] = { weights: [], top: capacity };
      };
      probe.startTables(capacity, modulus);
      for (const table of [0, 1, 2]) clear(table);
      for (let turn = 0; turn < 12; turn++) {
        const [table, other, move] = [random.int(0, 2), random.int(0, 2), random.int(0, 7)];
        const { weights, top } = models[table];
        if (move === 0) clear(table);
        else if (move <= 2 && table !== other) {
          probe.copyTable(table, other);
          models[table] = models[other];
        } else if (move === 3) {
          models[table] = { weights, top: random.int(top / 2, top) };
          probe.cutTable(table, models[table].top);
        } else {
          const more = weightsFor(
            random,
            capacity,
            random.pick([modulus, anyStep(random, capacity)]),
          );
          models[table] = { weights: [...weights, ...more], top };
          add(table, more);
        }
      }
      for (const [table, { weights, top }] of models.entries()) {
        const sums = trueSums(weights, top);
        expect(sums.filter((sum) => !probe.tableHas(table, sum))).toEqual([]);
        // It is no larger than it must be at the lower end: each residue starts at a true sum.
        const starts = (all) => [...new Map(all.toReversed().map((sum) => [sum % modulus, sum]))];
        const held = [...Array(top + 1).keys()].filter(
          (sum) => sum > 0 && probe.tableHas(table, sum),
        );
        expect(new Map(starts(held))).toEqual(new Map(starts(sums.toSorted((x, y) => x - y))));
      }
    });
  });

  test('the gap of two tables is at most the true one, and equals it for one sum a residue', () => {
    forSeeds(5, (random) => {
      const capacity = random.int(20, 1500);
      const modulus = anyStep(random, capacity);
      const pots = [0, 1].map(() => weightsFor(random, capacity, modulus));
      const sums = pots.map((weights) => trueSums(weights, capacity));
      const gap = gapOfSums(...sums);
      const limit = random.pick([Math.max(gap - 1, 0), gap, random.int(0, capacity)]);
      const enough = random.pick([0, limit, random.int(0, limit)]);
      probe.startTables(capacity, modulus);
      for (const [table, weights] of pots.entries()) {
        probe.clearTable(table);
        add(table, weights);
      }
      const clamped = Math.min(Math.max(gap, enough), limit + 1);
      const isSparse = sums.every(
        (pot) => new Set(pot.map((s) => s % modulus)).size === pot.length,
      );
      const fits = pots.every((pot) => pot.reduce((x, y) => x + y) <= capacity);
      for (const bound of [
        probe.tableGap(0, 1, enough, limit),
        probe.tableGap(1, 0, enough, limit),
      ]) {
        expect(bound).toBeLessThanOrEqual(clamped);
        expect(bound).toBeGreaterThanOrEqual(isSparse && fits ? clamped : enough);
      }
    });
  });
});
