import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { problemText } from '../../src/format/print.js';
import { InputError } from '../../src/index.js';
import { FAMILIES, generate } from '../../src/kit/families.js';
import { contestFaults } from '../../src/kit/validate.js';
import { expectFailure, nabe } from '../support/processes.js';
import { timesAsMany } from '../support/seeds.js';

describe('gen', () => {
  test('prints the same input for the same seed', () => {
    const flags = ['gen', 'uniform', '--cats', '1', '--capacity', '50'];
    expect(nabe([...flags, '--seed', '7']).stdout).toBe('1 1 50\n13 786939752\n19 108561336\n');
    expect(nabe(flags).stdout).not.toBe(nabe([...flags, '--seed', '7']).stdout);
  });

  test('lists each family in its help', () => {
    const { stdout } = nabe(['gen', '--help']);
    for (const { attacks } of Object.values(FAMILIES)) expect(stdout).toContain(attacks);
  });

  test('makes a legal input or refuses the size', () => {
    const upTo = (max) => fc.integer({ min: 1, max });
    const family = fc.constantFrom(...Object.keys(FAMILIES));
    const capacity = fc.oneof(upTo(100), upTo(10_000));
    fc.assert(
      fc.property(family, upTo(500), capacity, fc.nat(), (...args) => {
        try {
          return contestFaults(Buffer.from(problemText(generate(...args)))).length === 0;
        } catch (error) {
          return error instanceof InputError && args[2] < 1280;
        }
      }),
      timesAsMany(7),
    );
  });

  test.each([
    [['keys', '--capacity', '10'], 'needs a larger capacity'],
    [['constructor'], 'Allowed choices'],
    [['uniform', '--cats', '500001'], 'from 1 to 500,000'],
  ])('%j is exit 2', (args, message) => {
    expectFailure(nabe(['gen', ...args]), 2, message);
  });
});
