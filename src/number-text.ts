// Numbers in messages.

/** 1234567 as "1,234,567", without the start-up cost of Intl. */
export function withCommas(integer: number): string {
  return String(integer).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** The terminal gets plain digits, which can be pasted, and the page gets commas. */
export type WriteNumber = (value: number) => string;

export function counted(count: number, noun: string, write: WriteNumber = String): string {
  return `${write(count)} ${noun}${count === 1 ? '' : 's'}`;
}
