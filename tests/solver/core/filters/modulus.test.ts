import { expect, test } from 'vitest';
import { findModulus } from '../../../../src/solver/core/filters/modulus.js';
import { Lineup } from '../../../../src/solver/core/input/lineup.js';
import { forSeeds } from '../../../support/seeds.js';

test('the modulus is found among weights with offsets, jitter and strays', () => {
  forSeeds(0.2, (random) => {
    const modulus = random.scaled(5, 20_000);
    const pot = (jitter) => {
      const offset = random.int(0, modulus - 1);
      return Array.from({ length: 500 }, () => [
        random.oneIn(40)
          ? random.int(1, 400 * modulus)
          : modulus * random.int(1, 400) + offset + random.int(0, jitter),
        1,
      ]);
    };
    const lineup = new Lineup(Float64Array.from([pot(0), pot(1)].flat(2)), 500, 1e7);
    const space = { capacity: 1e7, meter: { spend() {} } };
    expect(findModulus(lineup, { left: 0, right: 0 }, space, 1e8)).toBe(modulus);
  });
});
