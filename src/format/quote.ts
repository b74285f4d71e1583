import type { Place } from '../problem.js';

const QUOTED_LENGTH = 32;

/** The characters that could steer a terminal, break a line or reorder text. */
export const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

/** A user's text for a message: cut short, printable and in quotes. */
export function quote(text: string): string {
  const shown = printable(text.slice(0, QUOTED_LENGTH));
  return `"${shown}${text.length > QUOTED_LENGTH ? '…' : ''}"`;
}

/** The terminal gets plain digits, which can be pasted, and the page gets commas. */
export type WriteNumber = (value: number) => string;

export function counted(count: number, noun: string, write: WriteNumber = String): string {
  return `${write(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** An error's message, after the name of the input and the place in it. */
export function located(name: string, { message, line, column }: Error & Partial<Place>): string {
  const place = line === undefined ? '' : `, line ${line}, column ${column}`;
  return `${printable(name)}${place}: ${message}`;
}
