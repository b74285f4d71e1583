// What the system lacks costs a feature, never the run. A preloaded script takes each thing away.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { preloadsIn } from '../support/preloads.js';
import { SAMPLES } from '../support/problems.js';
import {
  expectFailure,
  expectVerdict,
  run,
  scratchFolder,
  start,
  stateOf,
} from '../support/processes.js';
import { isThorough, rounds } from '../support/seeds.js';

const path = scratchFolder();
const { preloading, nabeWith } = preloadsIn(path);

/** Right on the first input of seed 1, which has two cats. */
const RIGHT = `read a b w; read x c; read y d
  g=$((x > y ? x - y : y - x)); s=$((c > d ? c - d : d - c)); echo $((g > s ? g : s))`;
const stressWith = (code, script, ...flags) =>
  nabeWith(
    code,
    'stress',
    '--inputs=1',
    '--time-limit=3600',
    ...flags,
    '--',
    '/bin/sh',
    '-c',
    script,
  );

const mkfifo = (script) => `process.env.PATH = '${path('')}:' + process.env.PATH;
  fs.writeFileSync('${path('mkfifo')}', '#!/bin/sh\\n${script}', { mode: 0o755 });`;
const pipeReader = (made) => `const net = require('net'), { Socket } = net;
  net.Socket = function (options) { return options.fd > 2 ? ${made} : new Socket(options); };`;
/** Only nabe's own code is told so. */
const onSystem = (name) => `const { platform } = process;
  const get = () => (new Error().stack.split('\\n')[2].includes('/dist/') ? '${name}' : platform);
  Object.defineProperty(process, 'platform', { get });`;
const status = (edit) => `wrap(fs, 'readFileSync', (read, file, ...rest) =>
  /^.proc.*status$/.test(file) ? read(file, ...rest).replace(${edit}) : read(file, ...rest));`;

describe.runIf(process.platform === 'linux')('stress', () => {
  test.each(
    rounds([
      ['mkfifo is refused', mkfifo('exit 1')],
      ['mkfifo makes nothing', mkfifo('exit 0')],
      ['a named pipe cannot be read', pipeReader("refuse('EEXIST')()")],
      ['a named pipe carries no bytes', pipeReader("require('stream').Readable.from([])")],
      [
        'there is no shell to ask for the stack',
        "children.spawnSync = () => ({ status: null, stdout: null, error: refusal('ENOENT') });",
      ],
      ['times cannot be set', "fs.utimesSync = refuse('EPERM');"],
      [
        '/proc cannot be listed',
        `wrap(fs, 'readdirSync', (list, at) => (at === '/proc' ? refuse('EACCES')() : list(at)));`,
      ],
    ]),
  )('tells right from wrong where %s', (_, code) => {
    expect(stressWith(code, RIGHT)).toMatchObject({ status: 0 });
    const wrong = stressWith(code, 'read a; echo 777');
    expectVerdict(wrong, 'Wrong answer on 2 cats');
    expect(wrong.stdout).toContain('Actual output:\n777\n');
  });

  test.runIf(isThorough).each([
    ['missing', "/^VmHWM.*/m, ''"],
    ['0', "/^VmHWM.*/m, 'VmHWM: 0 kB'"],
  ])('holds a program to --memory-limit where its peak in /proc is %s', (_, edit) => {
    const greedy = 'x=$(head -c 4000000 /dev/zero | tr "\\0" x); sleep 3600';
    expectVerdict(stressWith(status(edit), greedy, '--memory-limit=3'), 'Memory limit exceeded');
  });

  test('ends with 2, and ends its run, on a fault that nothing catches', async () => {
    const code = `setInterval(() => fs.existsSync('${path('pid')}') && refuse('ENFILE')(), 9);`;
    const result = stressWith(
      code,
      `echo $$ > ${path('own')}; mv ${path('own')} ${path('pid')}; exec sleep 3600`,
    );
    expectFailure(result, 2, 'too many files open');
    const pid = readFileSync(path('pid'), 'utf8').trim();
    await expect.poll(() => stateOf(pid) ?? '').not.toMatch(/[RS]/);
  });

  test('refuses --memory-limit where /proc has no sizes', () => {
    const result = stressWith(status("/^Vm.*/gm, ''"), RIGHT, '--memory-limit=99');
    expectFailure(result, 2, '--memory-limit needs');
  });
});

describe('on Windows', () => {
  const WINDOWS = onSystem('win32');

  test('Ctrl-C ends stress with 130, and leaves no folder', async () => {
    const env = { ...process.env, TMPDIR: path('') };
    const script = `echo > '${path('started')}'; exec sleep 3600`;
    const args = [...preloading(WINDOWS), 'stress', '--time-limit=3600', '--', 'sh', '-c', script];
    const { child, ended } = start(process.execPath, args, { env });
    await expect.poll(() => readdirSync(path(''))).toContain('started');
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ status: 130, stdout: '' });
    expect(readdirSync(path('')).filter((name) => name.startsWith('nabe-'))).toEqual([]);
  });

  test.each([
    ['a plain solve', '', [SAMPLES[0].file], 0],
    [
      'Ctrl-C in a suite',
      `wrap(fs, 'mkdirSync', (make, ...args) => (setImmediate(() => process.emit('SIGINT', 'SIGINT')), make(...args)));`,
      ['suite', path('cut short')],
      130,
    ],
    ['a fault that nothing catches', "setImmediate(refuse('ENFILE'));", ['gen', 'ties'], 2],
  ])('%s ends without process.exit, which can abort Node there', (_, code, args, status) => {
    // The timer of last resort must not depend on the machine's speed.
    const noExit = 'process.exit = process.abort; setTimeout = () => ({ unref() {} });';
    expect(nabeWith(`${WINDOWS} ${noExit} ${code}`, ...args).status).toBe(status);
  });

  test('a page is written to a disk that has no real paths', () => {
    const code = `${WINDOWS} fs.realpathSync.native = refuse('EISDIR');`;
    expect(nabeWith(code, 'view', SAMPLES[0].file, '-o', path('ram.html')).status).toBe(0);
    expect(readFileSync(path('ram.html'), 'utf8')).toContain('</html>');
  });

  test('standard input is known by its name, though stat and fstat disagree on the device', () => {
    const file = path('own.in', SAMPLES[0].text);
    const code = `${WINDOWS} fs.closeSync(0); fs.openSync('${file}', 'r');
      wrap(fs, 'fstatSync', (fstat, ...args) => Object.assign(fstat(...args), { dev: 7n }));`;
    expectFailure(nabeWith(code, 'view', '-o', file), 2, 'would overwrite its input');
  });

  test('rmSync, which can end the process there, is never called', () => {
    const files = ['src', 'scripts'].flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
    );
    const sources = files.filter((file) => file.endsWith('.ts'));
    expect(sources.filter((file) => /rmSync\(/.test(readFileSync(file, 'utf8')))).toEqual([]);
  });
});

test.each([
  ['reading', 'Uint8Array'],
  ['solving', 'Int32Array'],
])('too little memory for %s is told plainly', (_, kind) => {
  const code = `WebAssembly = undefined;
    ${kind} = new Proxy(${kind}, { construct: (Kind, args) =>
      new Kind(...(/nabe.cjs/.test(new Error().stack.split('\\n')[2]) ? [2 ** 32] : args)) });`;
  const limited = ['-c', 'ulimit -v 2097152; exec "$@"', 'sh', process.execPath];
  const result = run('sh', [...limited, ...preloading(code), SAMPLES[0].file]);
  expectFailure(result, 2, 'there is not enough memory');
});
