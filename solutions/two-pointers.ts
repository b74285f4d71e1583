// Neko-Nabe in O(N * W): two pointers over the cats in Cute order, and a subset-sum table that
// remembers how late each sum can start. From the npm package neko-nabe (MIT): docs/editorial.md.
import { readFileSync } from 'node:fs';

interface Cat {
  weight: number;
  cute: number;
  pot: number;
}

/** latest[s] is the last left edge from which some of the pot's cats so far weigh s, or -1. */
function add(latest: Int32Array, weight: number, edge: number): void {
  // Downwards, so that the cat is used at most once.
  for (let s = latest.length - 1; s > weight; s--) {
    latest[s] = Math.max(latest[s], latest[s - weight]);
  }
  latest[weight] = edge;
}

/** The least distance between a sum of each pot, using only the cats from `left` on. */
function leastGap(a: Int32Array, b: Int32Array, left: number): number {
  let gap = Infinity;
  let lastA = -Infinity;
  let lastB = -Infinity;
  for (let s = 1; s < a.length; s++) {
    if (a[s] >= left) lastA = s;
    if (b[s] >= left) lastB = s;
    if (lastA === s || lastB === s) gap = Math.min(gap, Math.abs(lastA - lastB));
  }
  return gap;
}

function solve(cats: Cat[], capacity: number): number {
  cats.sort((x, y) => x.cute - y.cute);
  const latest = [0, 1].map(() => new Int32Array(capacity + 1).fill(-1));
  let best = Infinity;
  for (let left = 0, right = 0; right < cats.length; right++) {
    add(latest[cats[right].pot], cats[right].weight, right);
    for (; left <= right; left++) {
      const spread = cats[right].cute - cats[left].cute;
      const gap = leastGap(latest[0], latest[1], left);
      best = Math.min(best, Math.max(spread, gap));
      // Only a wider window can lower the gap, and only a narrower one the spread.
      if (gap > spread) break;
    }
  }
  return best;
}

const [males, females, capacity, ...rest] = readFileSync(0, 'utf8').trim().split(/\s+/).map(Number);
const cats: Cat[] = [];
for (let i = 0; i < males + females; i++) {
  const cat = { weight: rest[2 * i], cute: rest[2 * i + 1], pot: i < males ? 0 : 1 };
  if (cat.weight <= capacity) cats.push(cat);
}
console.log(String(solve(cats, capacity)));
