export type Row = Record<string, number>;

/** Three figures, or a dash for what could not be measured. */
function figure(value: number): string {
  if (Number.isNaN(value)) return '-';
  return value >= 100 ? value.toFixed(0) : value.toPrecision(value < 1 ? 2 : 3);
}

function printLine(cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Prints a Markdown table, each row as soon as it is measured. */
export function printTable(title: string, names: string[], measure: (name: string) => Row): Row[] {
  console.log(`\n### ${title}\n`);
  return names.map((name, index) => {
    const row = measure(name);
    const columns = Object.keys(row);
    if (index === 0) {
      printLine(['family'.padEnd(8), ...columns]);
      printLine(['-'.repeat(8), ...columns.map((column) => ':'.padStart(column.length, '-'))]);
    }
    printLine([name.padEnd(8), ...columns.map((key) => figure(row[key]).padStart(key.length))]);
    return row;
  });
}

export function printSpeedUps(ratios: number[]): void {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(`\nSpeed-up: least ${figure(Math.min(...ratios))}, geometric mean ${figure(mean)}.`);
}
