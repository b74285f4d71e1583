// Lemmas about sums that are nearly true: a side is swapped, a bound is off by one, or a condition is lost.
import {
  aloneIf,
  ascending,
  gcd,
  hoping,
  keeping,
  leastGap,
  meetingIf,
  membersOf,
  overlooking,
  sumsOf,
  tablesOf,
  tableWith,
  total,
  withEach,
  withFewerSums,
} from './parts.js';

const heaviest = (weights) => Math.max(...weights);
const lightest = (weights) => Math.min(...weights);
const lcm = (x, y) => (x * y) / gcd(x, y);
const eitherWay =
  (holds) =>
  ([a, b], capacity) =>
    holds(a, b, capacity) || holds(b, a, capacity);

/** Takes the gap to be at most `boundOf(pots, capacity)`. */
const boundedBy = (boundOf) =>
  hoping((pots, capacity, gap) => Math.min(gap, boundOf(pots, capacity)));

/** Whether the ascending weights make every total, if each may pass the sum before it by `step`. */
function isChain(weights, step) {
  let sum = 0;
  return ascending(weights).every((weight) => {
    sum += weight;
    return 2 * weight <= sum + step;
  });
}

const SURE_MATCHES = {
  'takes p cats up to p and q cats up to q to share a sum': meetingIf((pots) =>
    pots.every((weights) => weights.length >= heaviest(weights)),
  ),
  'takes p cats up to q and q cats up to p to share a sum that fits': meetingIf(
    ([a, b]) => a.length >= heaviest(b) && b.length >= heaviest(a),
  ),
  'takes p cats up to q and q - 1 cats up to p to share a sum': meetingIf(
    eitherWay((a, b) => a.length >= heaviest(b) && b.length + 1 >= heaviest(a)),
  ),
  'takes more subsets than the total weight to hold a match': meetingIf(
    (pots) => 2 ** pots.flat().length > total(pots.flat()) + 1,
  ),
  'takes over W pairs of subsets to hold a match, with 3 weights a pot': meetingIf(
    (pots, capacity) =>
      pots.every((weights) => new Set(weights).size >= 3) && 2 ** pots.flat().length > capacity,
  ),
  'takes equal totals to match, though they do not fit': meetingIf(
    ([a, b]) => total(a) === total(b),
  ),
  'takes n cats to make a multiple of n that the other pot has': meetingIf(
    eitherWay((a, b) => b.length > 1 && a.length >= heaviest(b) && total(b) >= total(a)),
  ),
  'takes equal cats to meet at their lcm, though it does not fit': meetingIf(([a, b]) => {
    const weighs = (weights, weight) => total(weights.filter((each) => each === weight));
    return Math.min(weighs(a, a[0]), weighs(b, b[0])) >= lcm(a[0], b[0]);
  }),
  'takes weights that pass the sum before them by 2 to make every total': meetingIf(
    eitherWay((a, b) => a.length > 2 && isChain(a, 2) && lightest(b) <= total(a)),
  ),
  'takes two coprime cats to make all past their Frobenius number': meetingIf(
    eitherWay((a, b) => {
      const [x, y] = ascending(a);
      const isMade = (weight) => weight >= (x - 1) * (y - 1) && 2 * weight <= total(a);
      return a.length > 3 && gcd(x, y) === 1 && b.some(isMade);
    }),
  ),
  'takes half the heaviest cat to bound the gap of pots that overlap': boundedBy((pots) =>
    Math.min(...pots.map(total)) >= Math.max(...pots.map(lightest))
      ? Math.min(...pots.map(heaviest)) >> 1
      : Infinity,
  ),
  'takes the lightest cat to bound the gap of overfull pots': boundedBy((pots, capacity) =>
    pots.every((weights) => total(weights) > capacity) ? lightest(pots.flat()) : Infinity,
  ),
};

/** Compares the sums up to `limitOf(a, b)`, and the single cats. */
const cutTo = (limitOf) =>
  overlooking((pots, capacity) =>
    leastGap(...tablesOf(pots, Math.min(capacity, Math.max(limitOf(...pots), ...pots.flat())))),
  );

const CUT_CAPACITIES = {
  "cuts W to the lcm of each pot's heaviest cat": cutTo((a, b) => lcm(heaviest(a), heaviest(b))),
  'cuts W to the lcm of the two heaviest cats': cutTo((a, b) =>
    lcm(...ascending([...a, ...b]).slice(-2)),
  ),
  'cuts W to below the lcm of all cats': cutTo(
    (a, b) => [...a, ...b].reduce((x, y) => Math.min(lcm(x, y), 1e9)) - 1,
  ),
  'cuts W to below the product of the heaviest cats': cutTo(
    (a, b) => heaviest(a) * heaviest(b) - 1,
  ),
  'cuts W to the product of the lightest cats': cutTo((a, b) => lightest(a) * lightest(b)),
  'cuts W to the two heaviest cats of each pot together': cutTo((a, b) =>
    total([a, b].flatMap((weights) => ascending(weights).slice(-2))),
  ),
  'cuts W to the lighter total and the lightest cat': cutTo(
    (a, b) => Math.min(total(a), total(b)) + lightest([...a, ...b]),
  ),
};

/** Puts fewer than `parts` cats of at least W/`parts` in a pot. */
const withFewHeavyCats = (parts) =>
  withFewerSums((weights, capacity) => {
    const heavies = new Int16Array(capacity + 1).fill(parts, 1);
    for (const weight of weights) {
      const count = weight * parts >= capacity ? 1 : 0;
      for (let sum = capacity; sum >= weight; sum--) {
        heavies[sum] = Math.min(heavies[sum], heavies[sum - weight] + count);
      }
    }
    return heavies.map((count) => count < parts);
  });

/** Of each pot, uses the weights that `keep(own, other, capacity)` gives. */
const keepingBy = (keep) =>
  overlooking(([a, b], capacity) =>
    leastGap(...tablesOf([keep(a, b, capacity), keep(b, a, capacity)], capacity)),
  );

const withCopies = (mostOf) =>
  keepingBy((own, other, capacity) =>
    ascending(own).filter(
      (weight, i, all) => weight !== all[i - Math.max(mostOf(weight, other, capacity), 1)],
    ),
  );

/** For up to 40 cats, a table by the difference of the pots. `choose` says which two loads to keep. */
const byDifference = (reachOf, choose) =>
  overlooking(([a, b], capacity) => {
    if (a.length + b.length > 40) return leastGap(...tablesOf([a, b], capacity));
    const reach = reachOf([...a, ...b], capacity);
    let states = new Map([[0, [0, 0]]]);
    let gap = Infinity;
    const turns = [a, b].flatMap((weights, pot) =>
      weights.map((weight, i) => ({ weight, pot, i })),
    );
    for (const { weight, pot } of turns.sort((x, y) => x.i - y.i)) {
      const next = new Map(states);
      for (const before of states.values()) {
        const [x, y] = before.with(pot, before[pot] + weight);
        if (Math.max(x, y) > capacity || Math.abs(x - y) > reach) continue;
        if (x > 0 && y > 0) gap = Math.min(gap, Math.abs(x - y));
        next.set(x - y, choose(next.get(x - y) ?? [x, y], [x, y]));
      }
      states = next;
    }
    return gap;
  });

/** Scans the sums upwards, and stops at the first gap of at most `floorOf(pots)`. */
const stoppingAt = (floorOf) =>
  overlooking((pots, capacity) => {
    const [tables, floor, last] = [tablesOf(pots, capacity), floorOf(pots), [-Infinity, -Infinity]];
    let gap = Infinity;
    for (let sum = 1; sum <= capacity && gap > floor; sum++) {
      for (const pot of [0, 1]) if (tables[pot][sum]) last[pot] = sum;
      if (Math.min(...last) > 0) gap = Math.min(gap, Math.abs(last[0] - last[1]));
    }
    return gap;
  });

const LOST_SUMS = {
  ...withEach(
    [2, 3, 4],
    'never fills a pot with # cats that each weigh that part of W',
    withFewHeavyCats,
  ),
  'keeps (W - 1)/weight cats of each weight': withCopies((weight, _, capacity) =>
    Math.floor((capacity - 1) / weight),
  ),
  "keeps fewer cats of a weight than the other pot's heaviest weighs": withCopies(
    (_, other) => heaviest(other) - 1,
  ),
  "keeps as many cats of a weight as the other pot's total holds": withCopies((weight, other) =>
    Math.floor(total(other) / weight),
  ),
  'keeps as many cats of a weight as make an lcm with the heaviest': withCopies(
    (weight, other) => lcm(weight, heaviest(other)) / weight,
  ),
  'keeps log W cats of each weight': withCopies((_, __, capacity) =>
    Math.floor(Math.log2(capacity)),
  ),
  'lets a cat go alone if the lightest would just fill its pot': aloneIf(
    (weight, weights, capacity) => weight + lightest(weights) >= capacity,
  ),
  'lets a cat go alone if it outweighs the rest of its pot twice': aloneIf(
    (weight, weights) => weights.length > 2 && 3 * weight > 2 * total(weights),
  ),
  "drops a cat that outweighs the other pot, unless it is its own pot's lightest": keepingBy(
    (own, other) => own.filter((weight) => weight <= total(other) || weight === lightest(own)),
  ),
  'drops a cat that lighter ones add up to': keeping((weights, capacity) =>
    ascending(weights).filter(
      (weight, i, all) => i > 24 || !sumsOf(all.slice(0, all.indexOf(weight)), capacity)[weight],
    ),
  ),
  'loses the last of four or more equal cats': keeping((weights) =>
    ascending(weights).filter((weight, i, all) => weight !== all[i - 3] || weight === all[i + 1]),
  ),
  'makes sums up to half the total or of W, and their complements': withFewerSums(
    (weights, capacity) => {
      const low = [0, ...membersOf(sumsOf(weights, capacity >> 1))];
      return tableWith([...weights, ...low, ...low.map((sum) => total(weights) - sum)], capacity);
    },
  ),
  'keeps the pots within the heaviest cat of each other as it fills them': byDifference(
    heaviest,
    (x, y) => (x[0] <= y[0] ? x : y),
  ),
  'keeps the latest loads for each difference': byDifference(
    (_, capacity) => capacity,
    (x, y) => (x[0] + x[1] === 0 ? x : y),
  ),
  'stops its scan at a gap of 1': stoppingAt(() => 1),
  'stops its scan at a gap of the common factor': stoppingAt((pots) => pots.flat().reduce(gcd)),
};

export const LEMMAS = { largeNumbers: { ...SURE_MATCHES, ...CUT_CAPACITIES, ...LOST_SUMS } };
