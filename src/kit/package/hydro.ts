// Hydro cancels a submission whose cases' time limits add up to over a minute, so it judges the
// strongest 60. The tests hold them to that cap, and to rejecting every known wrong solution.

const STRONGEST = [
  /^(sample|trap|tangle)-/,
  /^corner-(widest-spread|widest-gap|top-of-the-table|word-sized-weights)/,
  /^corner-(window-of-all|last-cats-win)/,
  /^corner-(least-of-all|most-of-all|close-huge-cutes|one-cat-fits|slow-every-window)$/,
  /^corner-(cat|sum)-one-too-heavy$/,
  /^family-(uniform|crowded|parity|keys)$/,
  /^random-(200-3|500-1)$/,
];

/** Takes the name of a case in the suite. */
export function isJudgedByHydro(name: string): boolean {
  return STRONGEST.some((pattern) => pattern.test(name));
}

/** `testdata/config.yaml`, for the cases with these file names less their endings. */
export function hydroConfig(stems: string[]): string {
  const cases = stems.map((stem) => `      - { input: ${stem}.in, output: ${stem}.ans }\n`);
  return `# For Hydro alone, which allows 60 s for all cases together.
# Java and Kotlin would count double, so they get the same time as on the other judges.
time_limit_rate: { java: 1, kt: 1, kt.jvm: 1 }
subtasks:
  - id: 1
    type: min
    score: 100
    cases:
${cases.join('')}`;
}
