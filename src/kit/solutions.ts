/** The short right solutions, by language, as paths from the root of the npm package. */
export const SOLUTIONS = {
  cpp: 'solutions/two-pointers.cpp',
  python: 'solutions/binary-search.py',
  typescript: 'solutions/two-pointers.ts',
};

export const TOO_SLOW = 'solutions/too-slow/every-window.cpp';

const COUNTING = 'solutions/wrong/count-ways.cpp';

/** The other usual mistakes, each as one edit to the C++ solution. */
const MISTAKES: Record<string, [what: string, before: string, after: string]> = {
  'cat-twice': [
    'it fills the table upwards, so that a cat is used again and again',
    'int s = (int)latest.size() - 1; s > weight; s--',
    'int s = (latest[weight] = edge, weight + 1); s < (int)latest.size(); s++',
  ],
  'empty-pot': ['it lets a pot stay empty', 'lastA = -FAR, lastB = -FAR', 'lastA = 0, lastB = 0'],
  'gap-plus-spread': ['it adds the gap and the spread', 'max(spread, gap)', 'spread + gap'],
  'heavy-cat': [
    'it squeezes in a cat that does not fit',
    'if (weight <= capacity) cats.push_back({weight,',
    'cats.push_back({min(weight, capacity),',
  ],
  'never-full': [
    'it never looks at a pot that weighs exactly the capacity',
    's < (int)a.size()',
    's < (int)a.size() - 1',
  ],
  'one-sided-gap': [
    'it looks only for a male sum below a female one',
    'lastA = s, gap = min(gap, s - lastB)',
    'lastA = s',
  ],
  overwrite: [
    'it overwrites a left edge, even with an earlier one',
    'latest[s] = max(latest[s], latest[s - weight]);',
    'if (latest[s - weight] >= 0) latest[s] = latest[s - weight];',
  ],
  'single-cats': ['it never puts two cats in a pot', 'latest[s - weight]', '-1'],
  'small-infinity': ['its infinity is below the largest answer', '1000000001', '1 << 29'],
};

/** The source of each usual mistake, by name. `read` gives a file of the npm package. */
export function wrongSolutions(read: (path: string) => string): Map<string, string> {
  const right = read(SOLUTIONS.cpp);
  const code = right.slice(right.indexOf('#include')).replace(/^ *\/\/.*\n| *\/\/.*/gm, '');
  const sources = new Map([['count-ways', read(COUNTING)]]);
  for (const [name, [what, before, after]] of Object.entries(MISTAKES)) {
    sources.set(name, `// Wrong: ${what}.\n${code.replace(before, after)}`);
  }
  return sources;
}
