// What only the built files can get wrong. Each test starts a new process.
import { describe, expect, test } from 'vitest';
import { preloadsIn } from '../support/preloads.js';
import { run, scratchFolder } from '../support/processes.js';

const path = scratchFolder();
const { preloading, nabeWith } = preloadsIn(path);
const TEXT = '入力例 1\n１ 1 9 2 3 4 5';
const ENCODED = [Buffer.from(TEXT), Buffer.from(`\ufeff${TEXT}`, 'utf16le')];

describe.each([
  ['as in jsdom', 'delete globalThis.TextDecoder; delete globalThis.TextEncoder;'],
  [
    'as in a Node without full ICU data',
    `globalThis.TextDecoder = class extends TextDecoder {
      constructor(label = 'utf-8', options) {
        if (!/^utf-?(8|16)/.test(label)) throw new RangeError(label + ' is not supported');
        super(label, options);
      }
    };`,
  ],
])('with decoders %s,', (_, platform) => {
  test('the library imports, and parses strings and bytes', () => {
    const script = `${platform}
      const { minUncute, parse } = await import('./dist/index.js');
      const bytes = ${JSON.stringify(ENCODED.map((each) => [...each]))}.map((each) => Uint8Array.from(each));
      console.log([${JSON.stringify(TEXT)}, ...bytes].map((input) => minUncute(parse(input))).join());`;
    const result = run(process.execPath, ['--input-type=module', '--eval', script]);
    expect(result).toEqual({ status: 0, stdout: '2,2,2\n', stderr: '' });
  });

  test('the command reads what is not plain', () => {
    for (const input of ENCODED) {
      const result = run(process.execPath, preloading(platform), { input });
      expect(result).toEqual({ status: 0, stdout: '2\n', stderr: '' });
    }
  });
});

test('a fault in either bundle is told as a sentence', () => {
  for (const args of [['gone.in'], ['solve', 'gone.in']]) {
    const stderr = 'nabe: cannot read gone.in: no such file or folder\n';
    expect(nabeWith('', ...args)).toEqual({ status: 2, stdout: '', stderr });
  }
});
