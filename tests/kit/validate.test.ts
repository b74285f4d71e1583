import { describe, expect, test } from 'vitest';
import { contestFaults } from '../../src/kit/validate.js';
import { SAMPLES } from '../support/problems.js';
import { nabe, scratchFolder } from '../support/processes.js';

const path = scratchFolder();
const faultsOf = (text) => contestFaults(Buffer.from(text));

describe('validate', () => {
  test.each([
    ['', 1, 'empty'],
    ['\ufeff1 1 5\n1 1\n1 1\n', 1, 'byte order mark'],
    ['1 1 5\n1 1\r\n1 1\r\n', 2, 'no CR'],
    ['1 1 5\n1 1\n1 1', 3, 'must end in a newline'],
    ['1 1 5\n1  1\n1 1\n', 2, 'single spaces'],
    ['1 1 5\n1\t1\n1 1\n', 2, 'single spaces'],
    ['1 1 5 \n1 1\n1 1\n', 1, 'single spaces'],
    ['1 1 5\n1 1\n 1 1\n', 3, 'single spaces'],
    ['1 1 5 1 1 1 1\n', 1, 'must hold just'],
    ['1 1 5\n1\n1 1\n', 2, 'must hold just 2 numbers (the weight of male cat 1'],
    ['1 1 5\n01 1\n1 1\n', 2, 'leading zero'],
    ['1 1 5\n+1 1\n1 1\n', 2, 'plain digits'],
    ['1 1 5\n1 1e3\n1 1\n', 2, 'plain digits'],
    ['1 1 5\n1 １\n1 1\n', 2, 'plain digits'],
    ['0 1 5\n1 1\n', 1, 'male cats must be from 1 to 500'],
    ['1 501 5\n', 1, 'female cats must be from 1 to 500'],
    ['1 1 10001\n1 1\n1 1\n', 1, 'capacity must be from 1 to 10,000'],
    ['1 1 5\n10001 1\n1 1\n', 2, 'from 1 to 10,000'],
    ['1 1 5\n1 0\n1 1\n', 2, 'from 1 to 1,000,000,000'],
    ['1 1 5\n1 1\n1 1000000001\n', 3, 'from 1 to 1,000,000,000'],
    ['1 2 5\n1 1\n1 1\n', 4, 'female cat 2, but the input has ended'],
    ['1 1 5\n1 1\n1 1\n\n', 4, 'left over'],
    [`500 500 5\n${'1 1\n'.repeat(1000)}\n`, 1002, 'left over'],
    [`500 500 5\n${'1 1\n'.repeat(2000)}`, 1002, 'left over'],
    ['1 1 5\n1 1\n6 1\n', 3, 'must fit pot B'],
  ])('finds the one fault of case %#', (text, line, rule) => {
    expect(faultsOf(text)).toEqual([{ line, rule: expect.stringContaining(rule) }]);
  });

  test('checks every file, and every line, before it exits', () => {
    const bad = path('bad.in', '1 1 5\n0 1\n1  1\n');
    const { status, stdout } = nabe(['validate', bad, SAMPLES[0].file]);
    expect(status).toBe(1);
    expect(stdout.split('\n')).toEqual([
      `${bad}, line 2: the weight of male cat 1 must be from 1 to 10,000, but is "0"`,
      expect.stringContaining(`${bad}, line 3: `),
      `${SAMPLES[0].file}: valid`,
      '',
    ]);
    expect(nabe(['validate', path('gone.in'), bad])).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(bad),
    });
    expect(nabe(['validate'], SAMPLES[1].text).status).toBe(0);
  });
});
