export type Row = Record<string, number>;

const NAME_WIDTH = 13;

/** Three figures, or a dash for what could not be measured. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return '-';
  return value >= 100 || Number.isInteger(value)
    ? value.toFixed(0)
    : value.toPrecision(value < 1 ? 2 : 3);
}

function printLine(cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Prints a Markdown table, each row as soon as it is measured. */
export function printTable(title: string, names: string[], measure: (name: string) => Row): Row[] {
  if (names.length > 0) console.log(`\n### ${title}\n`);
  return names.map((name, index) => {
    const row = measure(name);
    const columns = Object.keys(row);
    if (index === 0) {
      printLine(['input'.padEnd(NAME_WIDTH), ...columns]);
      printLine(['-'.repeat(NAME_WIDTH), ...columns.map((key) => ':'.padStart(key.length, '-'))]);
    }
    const cells = columns.map((key) => figure(row[key]).padStart(key.length));
    printLine([name.padEnd(NAME_WIDTH), ...cells]);
    return row;
  });
}

export function geometricMean(ratios: number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
