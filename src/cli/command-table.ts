import { availableParallelism } from 'node:os';
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { exactInteger } from '../format/integer.js';
import { problemText } from '../format/print.js';
import { printable } from '../format/quote.js';
import { FAMILIES, generate } from '../kit/families.js';
import { MAX_SEED } from '../kit/random.js';
import { SOLUTIONS } from '../kit/solutions.js';
import { DEFAULT_INPUTS } from '../kit/stress/inputs/default-sequence.js';
import { LIMITS } from '../limits.js';
import { withCommas } from '../number-text.js';
import { packageCommand } from './commands/package.js';
import { frontierCommand, solveCommand } from './commands/solve.js';
import { stressCommand } from './commands/stress/command.js';
import { suiteCommand } from './commands/suite.js';
import { validateCommand } from './commands/validate.js';
import { DEFAULT_PAGE, viewCommand } from './commands/view.js';
import { readAsset } from './io/assets.js';
import { endOnUncaughtFault } from './io/ending.js';
import { EXIT, fail, raiseExitCode } from './io/failure.js';
import { print } from './io/output.js';
import { STANDARD_INPUT } from './io/read.js';
import { printToStderr } from './io/stderr.js';
import { SYSTEM } from './system.js';
import { findUsageHint } from './usage-hints.js';

const MOST_SECONDS = 3600;
const MOST_MEBIBYTES = 2 ** 20;
/** One thread makes the inputs and starts the runs, and can seldom feed more jobs than this. */
const MOST_DEFAULT_JOBS = 8;
const MOST_JOBS = 256;

const SUBMISSIONS = { ...SOLUTIONS, javascript: 'dist/submission.cjs' };
type Language = keyof typeof SUBMISSIONS;
const SPELLINGS: Record<Language, RegExp> = {
  cpp: /^(cpp|c\+\+|cc|cxx)$/i,
  python: /^py(thon)?3?$/i,
  typescript: /^(typescript|ts)$/i,
  javascript: /^(javascript|c?js|node(js)?)$/i,
};

const OVERVIEW = `
Options of solve, the default command:
  --json, --explain, --max-gap G, --max-spread S    see nabe solve --help

Input: NA NB W, then "weight cute" for each of NA males and NB females.

Examples:
  nabe input.txt                     the least UnCute
  nabe --explain < input.txt         the cats that reach it
  nabe --json --max-gap 0 input.txt  the best plan with equal pots, as JSON
  nabe view input.txt                a page with the plan and two charts
  nabe submission > main.cjs         a solution to paste, or to upload as .js
  nabe submission --lang cpp         a short one to learn from
  ${`nabe stress ${SYSTEM.dashes} ${SYSTEM.examples.built}`.padEnd(34)} a small input that breaks your program
  nabe gen keys --seed 7 | nabe      solve a generated input

Exit codes: 0 done; 1 no plan, invalid file or counterexample; 2 bad usage or input.`;

function integerIn(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = exactInteger(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be an integer from ${least} to ${withCommas(most)}.`);
  };
}

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(`It must be a number above 0 and at most ${MOST_SECONDS}.`);
}

/** Commander takes the next word for an option's value, even if that is an option. */
function path(text: string): string {
  if (!/^-./.test(text)) return text;
  throw new InvalidArgumentError('A path must follow. Put ./ before one that starts with a dash.');
}

function language(text: string): Language {
  const languages = Object.keys(SPELLINGS) as Language[];
  const meant = languages.find((each) => SPELLINGS[each].test(text));
  if (meant !== undefined) return meant;
  throw new InvalidArgumentError(`Allowed choices are ${languages.join(', ')}.`);
}

function withSeed(command: Command): Command {
  return command.option(
    '--seed <S>',
    'the same seed gives the same input',
    integerIn(0, MAX_SEED),
    1,
  );
}

function withBounds(command: Command): Command {
  const bound = integerIn(0, Number.MAX_SAFE_INTEGER);
  return command
    .option('--max-gap <G>', 'count only plans whose weight gap is at most G', bound)
    .option('--max-spread <S>', 'count only plans whose Cute spread is at most S', bound);
}

function addSolving(program: Command): void {
  withBounds(program.command('solve', { isDefault: true }))
    .argument('[FILE...]', 'the input; - is standard input; several get a "FILE: answer" line each')
    .description('print the least UnCute (the default command)')
    .option('--json', 'print the plan as one line of JSON')
    .addOption(new Option('--explain', 'print the plan as a table for people').conflicts('json'))
    .action(solveCommand);
  withBounds(program.command('frontier'))
    .argument('[FILE]', 'the input; - is standard input', STANDARD_INPUT)
    .description('print a "spread gap" line for each point of the Pareto front')
    .option('--json', 'print the pairs as one line of JSON')
    .action(frontierCommand);
  program
    .command('view')
    .argument('[FILE]', 'the input; - is standard input; without one, a terminal gets a sample')
    .description('write an offline page that shows the plan and the trade-off')
    .option(
      '-o, --output <PAGE.html>',
      `the file to write, ${DEFAULT_PAGE} by default; - is standard output`,
      path,
    )
    .action(viewCommand);
  program
    .command('submission')
    .description('print a one-file solution to paste into a judge')
    .option(
      '--lang <LANGUAGE>',
      "cpp, python or typescript for the editorial's short solution; js is the default",
      language,
    )
    .action(({ lang = 'javascript' }: { lang?: Language }) => print(readAsset(SUBMISSIONS[lang])));
}

function addKit(program: Command): void {
  const { contest, solver } = LIMITS;
  const families = Object.entries(FAMILIES).map(
    ([name, { attacks }]) => `  ${name.padEnd(9)} ${attacks}`,
  );
  program
    .command('validate')
    .description("check files strictly against the contest's format and ranges")
    .argument('[FILE...]', 'the inputs; a folder stands for the tests under it')
    .option('--answers', "also check each input's answer file, such as NAME.out or NAME.ans")
    .action(validateCommand);
  withSeed(program.command('gen'))
    .description('print one seeded input of a family')
    .addArgument(new Argument('<FAMILY>').choices(Object.keys(FAMILIES)))
    .option('--cats <N>', 'cats in each pot', integerIn(1, solver.cats / 2), contest.cats)
    .option('--capacity <W>', 'the capacity', integerIn(1, solver.load), contest.capacity)
    .addHelpText('after', `\nFamilies:\n${families.join('\n')}`)
    .action((family: string, { cats, capacity, seed }: Record<string, number>) =>
      print(problemText(generate(family, cats, capacity, seed))),
    );
  program
    .command('suite')
    .description('write the test suite as NAME.in and NAME.out pairs')
    .argument('<DIR>', 'the folder, made if need be')
    .option('--force', 'overwrite files that have other content')
    .action(suiteCommand);
  program
    .command('package')
    .description('write the problem as an ICPC package, for Kattis, DOMjudge or Hydro')
    .argument('<PATH>', 'the folder, or an archive if PATH ends in .zip')
    .option('--force', 'overwrite files that have other content')
    .action(packageCommand);
  withSeed(program.command('stress'))
    .description('find a small input on which a program fails')
    .usage('[options] -- COMMAND...')
    .argument('<COMMAND...>', 'the program and its arguments, run without a shell')
    .option(
      '--time-limit <SECONDS>',
      "for each run; the default is Aizu Online Judge's",
      seconds,
      contest.seconds,
    )
    .option(
      '--memory-limit <MIB>',
      `for each run, on Linux; Aizu Online Judge allows ${contest.mebibytes}`,
      integerIn(1, MOST_MEBIBYTES),
    )
    .option(
      '--inputs <N>',
      'how many to try; a longer run begins with the shorter one',
      integerIn(1, Number.MAX_SAFE_INTEGER),
      DEFAULT_INPUTS,
    )
    .addOption(
      new Option(
        '--from <PATH...>',
        'try these inputs, or the tests of these folders, up to the next option or --',
      )
        .argParser((text, earlier: string[] = []) => [...new Set([...earlier, path(text)])])
        .conflicts(['seed', 'inputs']),
    )
    .option(
      '--jobs <N>',
      'how many runs go at once; a program whose runs share a file needs 1',
      integerIn(1, MOST_JOBS),
      Math.min(availableParallelism(), MOST_DEFAULT_JOBS),
    )
    .option('--keep-going', 'run every input alone, shrink none, and list those that fail')
    .option(
      '--save <FILE>',
      'write the failing input to FILE, if that is new, empty or a bare input; - is standard output',
      path,
    )
    .action(stressCommand);
}

function printUsageError(text: string): void {
  const oneLine = text.replace(/^error: /, '').replaceAll('\n', ' ');
  printToStderr(`nabe: ${printable(oneLine.trim())}\n`);
}

export async function runCommand(args: string[]): Promise<void> {
  endOnUncaughtFault();
  const program = new Command('nabe')
    .description('Solves the dual cat pot problem exactly, and tests other solutions of it.')
    .usage('[command] [options] [FILE]')
    .version(JSON.parse(readAsset('package.json')).version)
    .addHelpText('after', OVERVIEW)
    .configureOutput({ writeOut: print, writeErr: printToStderr, outputError: printUsageError })
    .showHelpAfterError('Run nabe --help for usage.')
    .exitOverride();
  addSolving(program);
  addKit(program);
  try {
    const hint = findUsageHint(program, args);
    if (hint !== null) program.error(hint);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) fail(error);
    else if (error.exitCode !== 0) raiseExitCode(EXIT.error);
  }
}
