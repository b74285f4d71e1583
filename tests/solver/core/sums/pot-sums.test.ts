// An answer hangs on only a few sums, so the sets are also checked member by member.
import { describe, expect, test } from 'vitest';
import { probesOfBothEngines } from '../../../support/probes.js';
import { blurred, gapOfSums, trueSums } from '../../../support/references.js';
import { forSeeds } from '../../../support/seeds.js';

/** Multiples of a step that grow lighter or not, and a few strays: enough for every form of a set. */
function latticeWeights(random, capacity, step, length) {
  const least = random.pick([0, 0.02, 0.1, 0.3, 0.6]) * capacity;
  const most = least + random.pick([0.002, 0.02, 0.1, 0.3]) * capacity;
  const weights = Array.from({ length }, (_, i) => {
    const isLate = i > 0.8 * length && random.int(0, 20) === 0;
    return step * Math.ceil((1 + random.int(isLate ? 0 : least, most)) / step);
  });
  for (let strays = random.int(0, 3); strays > 0; strays--) {
    weights[random.int(0, length - 1)] = random.int(1, random.pick([step, capacity]));
  }
  return weights;
}

describe.each(await probesOfBothEngines())('in %s', (_, probe) => {
  function add(set, weights) {
    for (const weight of weights) probe.queue(weight);
    probe.addQueued(set);
  }

  function expectMembers(set, expected) {
    expect(expected.findIndex((isHeld, at) => probe.has(set, at) !== Number(isHeld))).toBe(-1);
  }

  test('a set holds exactly the blurred sums that matter, however the weights arrive', () => {
    forSeeds(4, (random) => {
      const capacity = random.int(1000, 6000);
      const slack = random.pick([0, 0, 1, 5, 30]);
      const step = random.pick([1, 2, 3, 7, 16, 40]);
      const weights = latticeWeights(random, capacity, step, random.pick([5, 12, 60, 300]));
      const [first, second] = [0, 1].map(() => random.int(0, weights.length)).sort((x, y) => x - y);
      const top = random.pick([capacity, capacity, random.int(100, capacity)]);
      const firstSlack = random.pick([slack, random.int(0, slack)]);
      probe.start(capacity);
      probe.clear(0, firstSlack);
      add(0, weights.slice(0, first));
      probe.coarsen(0, firstSlack, top);
      add(0, weights.slice(first, second));
      probe.copy(1, 0);
      probe.coarsen(1, slack, top);
      add(1, weights.slice(second));
      const all = blurred(trueSums(weights, capacity), slack, capacity);
      expectMembers(1, all.slice(0, top + 1));
    });
  });

  test('large sets skip only idle weights, through copies, blurs and a falling top', () => {
    forSeeds(1 / 8, (random) => {
      const capacity = random.int(150_000, 200_000);
      // Teeth with ragged edges: weights come again, or nearly, and some of them are idle.
      const step = random.pick([40, 700, 2500]);
      const jitter = random.pick([0, 3, 12]);
      const multiples = Array.from({ length: 4 }, () => random.int(2500 / step, 30_000 / step));
      const weight = () => step * random.pick(multiples) + random.int(0, jitter);
      // Each set beside a plain one, with a bit for each blurred sum, that of the empty choice apart.
      const models = [];
      const clear = (set, slack) => {
        probe.clear(set, slack);
        models[set] = { sums: 0n, slack, top: capacity };
      };
      probe.start(capacity);
      for (const set of [0, 1, 2]) clear(set, random.pick([0, 1, 2, 5]));
      for (let turn = 0; turn < 60; turn++) {
        const [set, other] = [random.int(0, 2), random.int(0, 2)];
        const model = models[set];
        const move = random.int(0, 19);
        if (move === 0) clear(set, random.int(0, 5));
        else if (move <= 4 && set !== other) {
          probe.copy(set, other);
          models[set] = { ...models[other] };
        } else if (move === 5) {
          for (const slack = model.slack + random.int(1, 3); model.slack < slack; model.slack++)
            model.sums |= model.sums << 1n;
          probe.coarsen(set, model.slack, model.top);
        } else if (move === 6) {
          model.top -= random.int(0, 3000);
          probe.coarsen(set, model.slack, model.top);
        } else {
          const weights = Array.from({ length: random.pick([1, 3, 7, 40]) }, weight);
          add(set, weights);
          const fitting = (2n << BigInt(capacity)) - 1n;
          const empty = (2n << BigInt(model.slack)) - 1n;
          for (const each of weights)
            model.sums |= ((model.sums | empty) << BigInt(each)) & fitting;
        }
      }
      for (const [set, { sums, top }] of models.entries()) {
        if (sums === 0n) continue;
        probe.toBits(set);
        const bits = sums.toString(2);
        const all = Array.from({ length: capacity + 1 }, (_, at) => bits.at(-1 - at) === '1');
        expectMembers(set, all.slice(0, top + 1));
      }
    });
  });

  test('large sets with empty, full and mixed blocks are exact', () => {
    forSeeds(1 / 8, (random) => {
      const capacity = random.int(140_000, 170_000);
      const slack = random.pick([0, 0, 2]);
      // Bands of heavy weights leave blocks empty, and light weights fill others.
      const bands = Array.from({ length: 3 }, () => random.int(capacity / 8, capacity / 2));
      const [width, light] = [random.pick([40, 1500]), random.pick([5, 1024, 3000])];
      const weight = () =>
        random.oneIn(30) ? random.int(1, light) : random.pick(bands) + random.int(0, width);
      const weights = Array.from({ length: random.pick([100, 600]) }, weight);
      probe.start(capacity);
      probe.clear(0, slack);
      add(0, weights.slice(0, 5));
      probe.toBits(0);
      for (let at = 5, set = 0; at < weights.length; at += 5, set = 1 - set) {
        add(set, weights.slice(at, at + 5));
        probe.copy(1 - set, set);
      }
      const [fitting, empty] = [capacity, slack].map((last) => (2n << BigInt(last)) - 1n);
      const sums = weights.reduce(
        (all, each) => all | (((all | empty) << BigInt(each)) & fitting),
        0n,
      );
      const bits = sums.toString(2);
      expectMembers(
        0,
        Array.from({ length: capacity + 1 }, (_, at) => bits.at(-1 - at) === '1'),
      );
    });
  });

  test('the gap is that of the sums up to the top, even near the capacity', () => {
    forSeeds(20, (random) => {
      const [capacity, slack] = [random.int(10, 60), random.int(1, 6)];
      const top = capacity - random.int(0, Math.min(slack + 1, capacity - slack));
      const pots = [random.int(2, 5), 1].map((length) =>
        Array.from({ length }, () => random.int(length > 1 ? 1 : top - slack, top) || 1),
      );
      probe.start(capacity);
      for (const [set, weights] of pots.entries()) {
        probe.clear(set, slack);
        probe.coarsen(set, slack, top);
        add(set, weights);
      }
      const gap = gapOfSums(...pots.map((pot) => trueSums(pot, top)));
      expect(probe.gap(0, 1, slack, top)).toBe(Math.min(Math.max(gap, slack), top + 1));
    });
  });

  test('a weight that is itself the only new sum is not idle', () => {
    const [capacity, slack] = [2 ** 18 - 1, 999];
    const heavy = Array.from({ length: 70 }, (_, i) => 60_000 + 1000 * i);
    probe.start(capacity);
    probe.clear(0, slack);
    add(0, heavy);
    probe.toBits(0);
    add(0, [5000]);
    add(0, [5000]);
    expect([5000, 9999, 10_000].map((at) => probe.has(0, at))).toEqual([1, 0, 1]);
  });

  test('bits that a blur fuses into runs keep their least member, at any place in a word', () => {
    for (let least = 60; least < 100; least++) {
      const weights = Array.from({ length: 20 }, (_, i) => least + 7 * i);
      probe.start(3000);
      probe.clear(0, 0);
      add(0, weights);
      probe.coarsen(0, 50, 3000);
      expectMembers(0, blurred(trueSums(weights, 3000), 50, 3000));
    }
  });

  test('tiny sets, whose runs touch each other and the top in every way, are exact', () => {
    forSeeds(4, (random) => {
      const [capacity, slack] = [random.int(4, 24), random.int(0, 4)];
      const weights = Array.from({ length: random.int(1, 5) }, () => random.int(1, capacity));
      probe.start(capacity);
      probe.clear(0, slack);
      add(0, weights);
      expectMembers(0, blurred(trueSums(weights, capacity), slack, capacity));
    });
  });

  test('large sets with empty blocks have the gap of their true sums, in every pair of forms', () => {
    forSeeds(2, (random) => {
      const capacity = random.int(2 ** 15, 80_000);
      const pots = [0, 1].map(() => {
        const [least, width] = [random.int(3000, 30_000), random.pick([5, 300, 3000])];
        return Array.from({ length: random.int(1, 7) }, () => least + random.int(0, width));
      });
      const gap = gapOfSums(...pots.map((weights) => trueSums(weights, capacity)));
      const limit = Math.max(random.pick([gap - 1, gap, capacity]), 0);
      probe.start(capacity);
      for (const [set, weights] of pots.entries()) {
        probe.clear(set, 0);
        add(set, weights.slice(0, 1));
        if (!random.oneIn(3)) probe.toBits(set);
        add(set, weights.slice(1));
      }
      const expected = Math.min(gap, limit + 1);
      expect([probe.gap(0, 1, 0, limit), probe.gap(1, 0, 0, limit)]).toEqual([expected, expected]);
    });
  });

  test('the gap of two sets is that of their true sums, in every pair of forms', () => {
    forSeeds(4, (random) => {
      const capacity = random.int(1000, 6000);
      const step = random.pick([2, 7, 16, 40, 200]);
      const pots = [0, 1].map(() =>
        latticeWeights(random, capacity, step, random.pick([1, 4, 30])),
      );
      const offset = random.int(0, step);
      pots[1] = pots[1].map((weight) => weight + offset);
      const gap = gapOfSums(...pots.map((weights) => trueSums(weights, capacity)));
      const near = Math.min(gap, 500);
      const limit = Math.max(random.pick([near - 1, near, near + 1, 3 * near]), 0) % capacity;
      const slack = random.pick(
        [0, limit >> 2, (limit - 1) >> 1, (limit + 1) >> 1, limit].filter((x) => x >= 0),
      );
      const enough = random.pick([slack, limit, random.int(slack, limit)]);
      probe.start(capacity);
      for (const [set, weights] of pots.entries()) {
        probe.clear(set, slack);
        add(set, weights);
      }
      const expected = Math.min(Math.max(gap, enough), limit + 1);
      expect([probe.gap(0, 1, enough, limit), probe.gap(1, 0, enough, limit)]).toEqual([
        expected,
        expected,
      ]);
    });
  });
});
