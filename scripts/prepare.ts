// This runs on install and pack, but also before `npm test` and each `npx nabe`. A build takes
// seconds, so it is skipped if nothing has changed.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';

/** The build writes it last. */
const LAST_OUTPUT = 'dist/submission.cjs';

function changedAt(path: string): number {
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...inside.map((name) => changedAt(`${path}/${name}`)));
}

const builtAt = statSync(LAST_OUTPUT, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (['src', 'scripts', 'package-lock.json'].some((path) => changedAt(path) >= builtAt)) {
  execSync('npm run --silent build', { stdio: 'inherit' });
}
