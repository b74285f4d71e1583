import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

export const digest = (text) => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Each case's name in the suite and in the package, and the digest of its input and answer. */
export const RELEASED_CASES = readFileSync('tests/data/cases.tsv', 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'))
  .map(([name, stem, digest]) => ({ name, stem, digest }));
