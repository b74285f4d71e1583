// Wrong solutions as contestants write them, by name. Each takes a problem and returns its answer.
import { BELIEFS } from './beliefs.js';
import { FALLING_OFF } from './blurs.js';
import { COUNTING } from './counting.js';
import { GUESSES } from './guesses.js';
import { LEMMAS } from './lemmas.js';
import { LOCAL_SEARCHES } from './local-searches.js';
import { PAIRINGS } from './pairings.js';
import { PRUNINGS } from './prunings.js';
import { SEARCHES } from './searches.js';
import { SHORTCUTS } from './shortcuts.js';
import { UNDER_EACH_SWEEP } from './sweeps.js';
import { TAKING_OUT } from './taking-out.js';
import { ONE_STEP } from './textbook.js';
import { TRICKS } from './tricks.js';

const shownBy = (kind) =>
  [
    ONE_STEP,
    TAKING_OUT,
    SEARCHES,
    LOCAL_SEARCHES,
    SHORTCUTS,
    GUESSES,
    BELIEFS,
    COUNTING,
    TRICKS,
    PAIRINGS,
    FALLING_OFF,
    LEMMAS,
    PRUNINGS,
    UNDER_EACH_SWEEP,
  ].flatMap((group) => Object.entries(group[kind] ?? {}));

/** Those that at most 10 cats, with numbers under 100, can show to be wrong. */
export const FEW_CATS = shownBy('fewCats');
/** Those that need few cats, but may need large numbers, and are quick on any input. */
export const LARGE_NUMBERS = shownBy('largeNumbers');
export const MANY_CATS = shownBy('manyCats');

/** Each solution under each of `viewsOf` that it is held to. On more than `mostCats`, it is too slow. */
export const MISTAKES = [
  { solutions: FEW_CATS, views: [0, 1, 2, 3], mostCats: 24 },
  { solutions: LARGE_NUMBERS, views: [0, 1, 2, 3], mostCats: Infinity },
  { solutions: MANY_CATS, views: [0, 3], mostCats: Infinity },
].flatMap(({ solutions, views, mostCats }) =>
  solutions.flatMap(([name, solution]) =>
    views.map((view) => ({ name, solution, view, mostCats })),
  ),
);

const swap = ({ capacity, a, b }) => ({ capacity, a: b, b: a });

function mirror({ capacity, a, b }) {
  const cutes = [...a, ...b].map(({ cute }) => cute);
  const ends = Math.min(...cutes) + Math.max(...cutes);
  const flip = (cats) => cats.map(({ weight, cute }) => ({ weight, cute: ends - cute }));
  return { capacity, a: flip(a), b: flip(b) };
}

/** A problem as four contestants see it, who make one mistake for either pot and from either end. */
export const viewsOf = (problem) => [
  problem,
  swap(problem),
  mirror(problem),
  swap(mirror(problem)),
];
