// Hydro cancels a submission whose cases' time limits add up to over a minute, so it judges 60 of
// them. `npm run pick` chooses those, to reject each known wrong solution that the whole suite does.
import picks from '../suite/picks.json' with { type: 'json' };

/** Takes the name of a case in the suite. */
export function isJudgedByHydro(name: string): boolean {
  return picks.hydro.includes(name);
}

/** A `config.yaml` for the cases with these file names less their endings. One failed case scores 0. */
export function hydroConfig(stems: string[]): string {
  const cases = stems.map((stem) => `      - { input: ${stem}.in, output: ${stem}.ans }\n`);
  return `# For Hydro alone. The judge's total_time_limit, 60 by default, must be at least ${stems.length}.
# Java and Kotlin would count double, so they get the same time as on the other judges.
time_limit_rate: { java: 1, kt: 1, kt.jvm: 1 }
subtasks:
  - id: 1
    type: min
    score: 100
    cases:
${cases.join('')}`;
}
