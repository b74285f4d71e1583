/**
 * Two or three cats, with one pot's sums at an end of `1..W` and the answer far from either end. A search
 * on the answer then makes large guesses, which push bits off that end of a table. A losing group beside them
 * would meet such a guess, and hide the loss.
 */
export const ENDS: Record<string, string> = {
  'light-1': '1 1 10000   1 1   9309 1',
  'light-2': '1 1 1342   1 1   1110 1',
  'light-3': '1 1 78   1 1   70 1',
  'light-4': '1 1 22   1 1   6 1',
  'light-5': '2 1 10000   1 999999000 2 999999500   5560 1000000000',
  'full-1': '1 1 10000   10000 1   7133 1',
  'full-2': '1 1 9471   9471 1   4210 1',
  'full-3': '1 1 38   38 1   4 1',
  'full-4': '2 1 10000   9999 300 10000 1   1775 700',
  both: '2 1 10000   9999 1 1 1   5900 1',
};
