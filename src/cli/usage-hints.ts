// Mistakes of usage that commander would take for something else, and what was probably meant.
import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { distance } from 'fastest-levenshtein';
import { SYSTEM } from './system.js';

const HELP_OR_VERSION = /^(-h|--help|-V|--version)$/;

/** The name that a word of letters begins, goes on from or nearly spells. Dashes do not count. */
function nearest(word: string, names: string[]): string | undefined {
  const typed = /^-{0,2}([a-z][a-z-]+)$/i.exec(word)?.[1].toLowerCase() ?? '';
  const bare = (name: string): string => name.replace('--', '');
  const resembles = (name: string): boolean =>
    (typed.length >= 3 && (name.startsWith(typed) || typed.startsWith(name))) ||
    distance(typed, name) <= Math.min(name.length >> 1, 2);
  return names
    .filter((name) => resembles(bare(name)))
    .sort((x, y) => distance(typed, bare(x)) - distance(typed, bare(y)))[0];
}

/** A usage error for the arguments, or null if commander can be left to judge them. */
export function findUsageHint({ commands }: Command, args: string[]): string | null {
  const words = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const named = commands.find((command) => command.name() === words[0]);
  const command = named ?? (commands.find((each) => each.name() === 'solve') as Command);
  const isStress = command.name() === 'stress';
  if (words[0] === 'help' || (!isStress && words.some((word) => HELP_OR_VERSION.test(word))))
    return null;
  const { operands, unknown } = command.parseOptions(words.slice(named ? 1 : 0));
  const option = unknown.at(0)?.split('=')[0];
  if (command.options.some(({ long }) => option && long === option))
    return `option '${option}' takes no value`;
  if (isStress && option && operands.length > 0) {
    return `'${option}' is no option of stress. To pass it on, put ${SYSTEM.dashes} before the command: nabe stress ${SYSTEM.dashes} ${operands[0]} ...`;
  }
  const hasCommand = operands.length > 0 || args.length > words.length + 1;
  if (command.opts().from && !hasCommand && !words.some((word) => HELP_OR_VERSION.test(word))) {
    return `COMMAND is missing, as --from takes every word up to the next option or ${SYSTEM.dashes}. Type: nabe stress --from PATH ${SYSTEM.dashes} COMMAND`;
  }

  // The default command takes any word for a file, a mistyped command too.
  const flags = command.options.flatMap(({ long }) => long ?? []);
  const names = named
    ? []
    : [...commands.map((each) => each.name()), 'help', ...flags, '--version'];
  for (const [i, word] of operands.entries()) {
    if (existsSync(word)) continue;
    // After a file, a word that only resembles a name is a missing file, which a batch goes on past.
    const meant =
      i === 0 ? nearest(word, names) : names.find((name) => [word, `--${word}`].includes(name));
    if (meant === word) return `the command must come first: nabe ${word} ...`;
    if (meant) return `no command or file is named '${word}'. Did you mean '${meant}'?`;
  }
  if (option === undefined) return null;
  const owners = commands
    .filter(({ options }) => options.some(({ long, short }) => long === option || short === option))
    .map((owner) => `nabe ${owner.name()}`);
  if (owners.length > 0) return `option '${option}' belongs to ${owners.join(' and ')}`;
  const meant = nearest(option, names);
  return meant ? `unknown option '${option}'. Did you mean '${meant}'?` : null;
}
