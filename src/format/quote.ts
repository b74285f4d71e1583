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

/** An error's message, after the name of the input and the place in it. */
export function located(name: string, { message, line, column }: Error & Partial<Place>): string {
  const place = line === undefined ? '' : `, line ${line}, column ${column}`;
  return `${printable(name)}${place}: ${message}`;
}
