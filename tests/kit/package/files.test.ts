import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, extname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { problemText } from '../../../src/format/print.js';
import { minUncute, parse, solve } from '../../../src/index.js';
import { isJudgedByHydro } from '../../../src/kit/package/hydro.js';
import { contestFaults } from '../../../src/kit/validate.js';
import { SAMPLES } from '../../support/problems.js';
import { expectFailure, nabe, run, scratchFolder, shell } from '../../support/processes.js';
import { python } from '../../support/python.js';
import { digest, RELEASED_CASES } from '../../support/released-cases.js';
import { isThorough, rounds } from '../../support/seeds.js';
import { SUITE } from '../../support/suite.js';

const path = scratchFolder();
const written = nabe(['package', path('nekonabe')]);

function filesIn(folder) {
  const names = readdirSync(path(folder), { recursive: true }).sort();
  const isFile = (name) => statSync(path(`${folder}/${name}`)).isFile();
  return Object.fromEntries(
    names.filter(isFile).map((name) => [name, readFileSync(path(`${folder}/${name}`), 'utf8')]),
  );
}

const files = filesIn('nekonabe');
const namesLike = (pattern) => Object.keys(files).filter((name) => pattern.test(name));
const inputs = namesLike(/\.in$/);

describe('the package', () => {
  test('has what the format asks for, in names and text that it allows', () => {
    expect(written).toMatchObject({ status: 0, stdout: '' });
    expect(files['problem.yaml']).toMatch(
      /^name: .*\n(.*\n)* {2}memory: 262\n {2}time_multiplier: 2\n/,
    );
    expect(files['problem.yaml']).toContain('\nuuid: 78677775-95f4-4cc9-8233-5f0d3d846d83\n');
    expect(files['domjudge-problem.ini']).toBe('timelimit = 1\n');
    expect(namesLike(/^submissions\/accepted\//).map((name) => extname(name))).toEqual([
      '.cpp',
      '.py',
    ]);
    expect(namesLike(/^submissions\/wrong_answer\//).length).toBeGreaterThanOrEqual(3);
    expect(namesLike(/^submissions\/time_limit_exceeded\//)).toHaveLength(1);
    for (const [name, text] of Object.entries(files)) {
      expect(basename(name)).toMatch(/^[a-z\d][\w.-]*[a-z\d]$/i);
      expect(text, name).toMatch(/^[^\r]*\n$/);
    }
  });

  test.each(['en.tex', 'html', 'md'])('states the limits and the credit in problem.%s', (type) => {
    const statement = files[`problem_statement/problem.${type}`];
    expect(statement).toMatch(/to 500,.*to 10,000\..*to 1,000,000,000\..*JAG Summer Camp 2010/s);
    expect(statement.includes(SAMPLES[2].text)).toBe(type !== 'en.tex');
    expect(statement.includes('$')).toBe(type !== 'html');
  });

  test.each(['en.tex', 'html', 'md'])('explains the first sample truly in problem.%s', (type) => {
    const problem = parse(SAMPLES[0].text);
    const { a, b, weightGap, cuteSpread } = solve(problem);
    const cutes = [...problem.a.slice(0, 2), problem.b[0]].map(({ cute }) => cute);
    expect([a.indices, b.indices]).toEqual([[0, 1], [0]]);
    expect(files[`problem_statement/problem.${type}`]).toContain(
      `The pots weigh ${a.weight} and ${b.weight}, so the weight gap is ${weightGap}. ` +
        `The Cute values are ${cutes[0]}, ${cutes[1]} and ${cutes[2]}, so the spread is ${cuteSpread}.`,
    );
  });

  test('holds the suite in order, with the samples apart', () => {
    expect(inputs.map((name) => [files[name], files[name.replace(/in$/, 'ans')]])).toEqual(
      SUITE.map(({ problem }) => [problemText(problem), `${minUncute(problem)}\n`]),
    );
    expect(namesLike(/^data\/sample\/.*in$/).map((name) => files[name])).toEqual(
      SAMPLES.map(({ text }) => text),
    );
  });

  test('numbers each case at the start of its name and never at the end, for Hydro', () => {
    const numbers = inputs.map((name) => Number(/^(\d{3})-.*\D\.in$/.exec(basename(name))?.[1]));
    expect(numbers).toEqual(inputs.map((_, i) => i + 1));
  });

  test('keeps the name, the number and the bytes of each case', () => {
    const digestOf = (name) => digest(files[name] + files[name.replace(/in$/, 'ans')]);
    expect(inputs.map((name) => `${basename(name, '.in')} ${digestOf(name)}`)).toEqual(
      RELEASED_CASES.map(({ stem, digest }) => `${stem} ${digest}`),
    );
  });

  describe('for Hydro', () => {
    const config = files['testdata/config.yaml'];
    const listed = [...config.matchAll(/input: (\S+), output: (\S+) /g)];
    const textOf = (name) => files[`data/secret/${name}`] ?? files[`data/sample/${name}`];

    test('lists the cases that the wrong solutions are tested on, and the slow one', () => {
      const strongest = SUITE.filter(({ name }) => isJudgedByHydro(name));
      expect(listed.map(([, input, output]) => [textOf(input), textOf(output)])).toEqual(
        strongest.map(({ problem }) => [problemText(problem), `${minUncute(problem)}\n`]),
      );
      expect(config).toContain('-corner-slow-every-window.in');
    });

    test('has a second file that lists every case in the one subtask, and differs in no other way', () => {
      const every = files['testdata/every-case.yaml'];
      const settings = (text) => text.replace(/^(#| {6}- ).*\n/gm, '');
      expect(settings(every)).toBe(settings(config));
      expect(settings(every)).toMatch(
        /subtasks:\n {2}- id: 1\n {4}type: min\n {4}score: 100\n {4}cases:\n$/,
      );
      expect(every.match(/\S+\.in\b/g)).toEqual(inputs.map((name) => basename(name)));
    });

    test('marks the samples so that they get its buttons', () => {
      for (const [i, { text, answer }] of SAMPLES.entries()) {
        expect(files['problem_statement/problem.md']).toContain(
          `\`\`\`input${i + 1}\n${text}\`\`\`\n\n\`\`\`output${i + 1}\n${answer}\n\`\`\``,
        );
      }
    });

    // Hydro's own rates: twice the time for Java and Kotlin.
    test.each([
      ['cc', 1],
      ['java', 2],
      ['kt', 2],
      ['kt.jvm', 2],
    ])('stays within its 60 s in %s', (language, ownRate) => {
      const rates = /^time_limit_rate: \{ (.*) \}$/m
        .exec(config)[1]
        .split(', ')
        .map((pair) => pair.split(': '));
      const seconds = Number(/timelimit = (.*)/.exec(files['domjudge-problem.ini'])[1]);
      expect(
        listed.length * seconds * (new Map(rates).get(language) ?? ownRate),
      ).toBeLessThanOrEqual(60);
    });
  });

  test.runIf(python)('has a validator that agrees with nabe validate', () => {
    const good = '2 1 9\n9 1000000000\n10000 1\n3 4\n';
    const cats = (count) => '1 1\n'.repeat(count);
    const slips = ['', ' ', '0', '1', '\n', '\r', '\t', '-'];
    const edits = [...good].flatMap((_, at) => [
      good.slice(0, at) + slips[at % slips.length] + good.slice(at),
      good.slice(0, at) + slips[(3 * at) % slips.length] + good.slice(at + 1),
    ]);
    const texts = [
      ...[
        files[inputs[0]],
        files[inputs.at(-1)],
        good,
        '',
        `${good}\n`,
        good.trim(),
        `\ufeff${good}`,
      ],
      ...[`500 500 10000\n${cats(1000)}`, `501 1 9\n${cats(502)}`, `1 501 9\n${cats(502)}`],
      ...[`1 1 10001\n${cats(2)}`, `1 1 9\n${cats(3)}`, `1 1 9\n${cats(1)}`, `1 1 ９\n${cats(2)}`],
      ...['1 1 9\n10 1\n1 1\n', '1 1 9\n1 1\n10 1\n', '1 1 9\n1 1\n1 1000000001\n'],
      ...[good.replace('10000 ', '10001 '), ...rounds(edits)],
    ];
    const validator = path('nekonabe/input_validators/validate.py');
    const expected = texts.map((text) => (contestFaults(Buffer.from(text)).length > 0 ? 43 : 42));
    expect(texts.map((input) => run(python, ['-S', validator], { input }).status)).toEqual(
      expected,
    );
    expect(new Set(expected)).toEqual(new Set([42, 43]));
  });
});

describe('writing the package', () => {
  test.runIf(isThorough)(
    'as an archive gives the same bytes in any time zone, and the files of the folder',
    () => {
      const zips = ['Asia/Tokyo', 'America/Lima'].map((TZ, i) => {
        const zip = path(`zips${i}/nekonabe.zip`);
        expect(nabe(['package', zip], '', { env: { ...process.env, TZ } }).status).toBe(0);
        return zip;
      });
      expect(readFileSync(zips[0]).equals(readFileSync(zips[1]))).toBe(true);
      if (!python) return;
      run(python, ['-m', 'zipfile', '--extract', zips[0], path('unzipped')]);
      expect(filesIn('unzipped')).toEqual(files);
    },
  );

  test.runIf(isThorough).each([
    ['mine', 'mine/problem.yaml'],
    ['mine.zip', 'mine.zip'],
  ])('to %s over other content takes --force, and again is no error', (target, file) => {
    mkdirSync(path('mine'), { recursive: true });
    path(file, 'my own');
    expectFailure(nabe(['package', path(target)]), 2, '--force');
    expect(readFileSync(path(file), 'utf8')).toBe('my own');
    expect(existsSync(path(`${target}/data`))).toBe(false);
    expect(nabe(['package', path(target), '--force']).status).toBe(0);
    expect(nabe(['package', path(target)]).status).toBe(0);
  });

  test.runIf(isThorough)(
    "over an older folder takes --force, and leaves today's package and the coach's files",
    () => {
      cpSync(path('nekonabe'), path('older'), { recursive: true });
      for (const name of namesLike(/^testdata|^data\/secret\/(09[89]|1|2)|count-ways|overwrite/)) {
        rmSync(path(`older/${name}`));
      }
      const own = { 'submissions/accepted/mine.ts': '// Mine.\n', 'data/secret/900-mine.in': '1' };
      const older = { 'problem.yaml': 'name: Neko-Nabe\n', ...own };
      for (const [name, text] of Object.entries(older)) path(`older/${name}`, text);
      const before = filesIn('older');
      expectFailure(nabe(['package', path('older')]), 2, '--force');
      expect(filesIn('older')).toEqual(before);
      expect(nabe(['package', path('older'), '--force']).status).toBe(0);
      expect(filesIn('older')).toEqual({ ...files, ...own });
    },
  );

  test.runIf(isThorough)('leaves no half archive when the write fails', () => {
    const result = shell('ulimit -f 2; nabe package "$1"', path('full/nekonabe.zip'));
    expectFailure(result, 2, 'cannot write');
    expect(readdirSync(path('full'))).toEqual([]);
  });
});
