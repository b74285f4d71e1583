// A set as runs: pairs of words `first, last`, ascending, with a hole between any two.

/** Writes the runs with `weight` added as a choice to `target`, and returns how many they are. */
export function addToRuns(
  words: Int32Array,
  source: number,
  count: number,
  target: number,
  weight: number,
  slack: number,
  capacity: number,
): number {
  const end = source + 2 * count;
  let kept = source;
  let moved = source;
  // The first run to be moved is that of the empty choice.
  let movedFirst = weight;
  let movedLast = weight + slack;
  let out = target;
  let reach = -2;
  while (reach < capacity && (kept < end || movedFirst <= capacity)) {
    let first = movedFirst;
    let last = Math.min(movedLast, capacity);
    if (kept < end && words[kept] <= movedFirst) {
      first = words[kept++];
      last = words[kept++];
    } else if (moved < end) {
      movedFirst = words[moved++] + weight;
      movedLast = words[moved++] + weight;
    } else {
      movedFirst = capacity + 1;
    }
    if (first > reach + 1) {
      words[out] = first;
      out += 2;
    }
    reach = Math.max(reach, last);
    words[out - 1] = reach;
  }
  return (out - target) >> 1;
}

/** The least distance between two non-empty sets of runs. */
export function distanceOfRuns(
  words: Int32Array,
  a: number,
  countA: number,
  b: number,
  countB: number,
): number {
  let least = 1 << 30;
  for (let i = a, j = b; i < a + 2 * countA && j < b + 2 * countB; ) {
    if (words[i + 1] < words[j]) {
      least = Math.min(least, words[j] - words[i + 1]);
      i += 2;
    } else if (words[j + 1] < words[i]) {
      least = Math.min(least, words[i] - words[j + 1]);
      j += 2;
    } else {
      return 0;
    }
  }
  return least;
}
