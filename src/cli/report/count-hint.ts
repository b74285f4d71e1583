// A program that counts the ways to make each sum, in a fixed width or modulo a prime, takes a sum for
// missing when its count is a multiple of that modulus.
import { cuteRange, POTS } from '../../format/print.js';
import { solve } from '../../index.js';
import { MODULI } from '../../kit/suite/vanishing-count.js';
import type { Cat, Plan, Problem } from '../../problem.js';

/** None is so small that it would often divide a count by chance. */
const USUAL_MODULI = [2n ** 32n, 2n ** 64n, ...MODULI.flat()];

/** As contestants write it: 2^64, 10^9 + 7 or 998244353. */
function nameOf(modulus: bigint): string {
  const [binary, decimal] = [modulus.toString(2), modulus.toString()];
  if (/^10+$/.test(binary)) return `2^${binary.length - 1}`;
  const rest = /^10{5,}(\d\d?)$/.exec(decimal)?.[1];
  return rest === undefined ? decimal : `10^${decimal.length - 1} + ${rest}`;
}

function waysToMake(sum: number, cats: Cat[]): bigint {
  const ways = Array<bigint>(sum + 1).fill(0n);
  ways[0] = 1n;
  for (const { weight } of cats) {
    for (let each = sum; each >= weight; each--) ways[each] += ways[each - weight];
  }
  return ways[sum];
}

/** A whole line if a pot of a best plan has such a count, and otherwise nothing. */
export function countHint(problem: Problem): string {
  const plan = solve(problem) as Plan;
  const [least, most] = cuteRange(problem, plan);
  // A program may look at the plan's own window, or at the widest one that scores the same.
  const windows = [
    [least, most],
    [least, least + plan.uncute],
    [most - plan.uncute, most],
  ];
  for (const [low, high] of plan.cuteSpread < plan.uncute ? windows : windows.slice(0, 1)) {
    for (const { key, sex } of POTS) {
      const { weight } = plan[key];
      const cats = problem[key].filter(({ cute }) => cute >= low && cute <= high);
      const ways = waysToMake(weight, cats);
      const names = USUAL_MODULI.filter((modulus) => ways % modulus === 0n).map(nameOf);
      if (names.length === 0) continue;
      const cutes = cats.map(({ cute }) => cute);
      const range = [...new Set([Math.min(...cutes), Math.max(...cutes)])].join(' to ');
      return `Hint: a best plan needs the ${sex}s of Cute ${range} to weigh ${weight}. The number of ways to make that weight is a multiple of ${names.join(' and of ')}, so a count that overflows or is reduced may read 0.\n`;
    }
  }
  return '';
}
