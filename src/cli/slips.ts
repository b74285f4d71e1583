// Slips of usage that the parser would take for something else, and what was probably meant.
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { distance } from 'fastest-levenshtein';

function flagsOf(command: Command): string[] {
  return command.options.flatMap(({ long, short }) => [long ?? [], short ?? []].flat());
}

function resembles(word: string, name: string): boolean {
  const isBegun = word.length >= 3 && (name.startsWith(word) || word.startsWith(name));
  return isBegun || distance(word, name) <= Math.min(name.length >> 1, 2);
}

/** The default command takes any word for a file, so a mistyped command has to be caught before. */
function mistypedCommand(program: Command, solve: Command, words: string[]): string | null {
  const commands = [...program.commands.map((command) => command.name()), 'help'];
  if (commands.includes(words[0])) return null;
  const flags = [...flagsOf(solve), ...flagsOf(program), '--help'];
  for (const word of words) {
    const bare = /^-{0,2}([a-z][a-z-]+)$/i.exec(word)?.[1].toLowerCase();
    if (bare === undefined || flags.includes(word) || existsSync(word)) continue;
    if (commands.includes(word)) return `the command must come first: nabe ${word} ...`;
    const [meant] = [...commands, ...flags.filter((flag) => flag.startsWith('--'))]
      .map((name) => ({ name, bare: name.replace('--', '') }))
      .filter((known) => resembles(bare, known.bare))
      .sort((x, y) => distance(bare, x.bare) - distance(bare, y.bare));
    const kind = word.startsWith('-') ? 'unknown option' : 'no command or file is named';
    if (meant) return `${kind} '${word}'. Did you mean '${meant.name}'?`;
  }
  return null;
}

/** Without `--`, an option of the program under test would be taken for nabe's. */
function strayOption(stress: Command, words: string[]): string | null {
  const flags = flagsOf(stress);
  let program: string | undefined;
  for (let i = 1; i < words.length; i++) {
    const word = words[i];
    // Each option of stress has a value.
    if (flags.includes(word)) i++;
    else if (!/^-[^\d.]/.test(word)) program ??= word;
    else if (program !== undefined && !flags.includes(word.split('=')[0])) {
      return `'${word}' is no option of stress. To pass it on, put -- before the command: nabe stress -- ${program} ...`;
    }
  }
  return null;
}

/** A usage error for the arguments, or null if the parser can be left to judge them. */
export function findSlip(program: Command, args: string[]): string | null {
  const named = (name: string): Command =>
    program.commands.find((command) => command.name() === name) as Command;
  const words = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (words[0] === 'stress') return strayOption(named('stress'), words);
  // --help and --version win over whatever else is there.
  if (words.some((word) => /^(-h|--help|-V|--version)$/.test(word))) return null;
  return mistypedCommand(program, named('solve'), words);
}
