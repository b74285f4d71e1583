import type { PlotOptions, ScaleOptions } from '@observablehq/plot';
import { withCommas } from '../limits.js';

const DIGIT_WIDTH = 7;
const LEAST_WIDTH = 240;

/** At most `most` of the items, evenly spaced, the first and the last among them. */
export function thinned<T>(items: T[], most: number): T[] {
  if (items.length <= most) return items;
  const step = (items.length - 1) / (most - 1);
  return Array.from({ length: most }, (_, i) => items[Math.round(i * step)]);
}

/** The pixels that the longest label between these ends takes. */
function labelWidth(ends: number[]): number {
  return DIGIT_WIDTH * Math.max(...ends.map((end) => withCommas(Math.round(end)).length));
}

/** How many tick labels fit side by side on an x axis with these ends. */
export function roomAcross(width: number, ends: number[]): number {
  return (width - 80) / (labelWidth(ends) + 16);
}

/** How many tick labels fit on a y axis. */
export function roomDown(height: number): number {
  return height / 45;
}

/** About `room` round numbers; the ends, or just the middle, where those would be too few or too many. */
function integerTicks([least, most]: number[], room: number): number[] {
  if (room < 2) return [Math.round((least + most) / 2)];
  const rough = Math.max((most - least) / room, 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const ticks: number[] = [];
  for (let tick = Math.ceil(least / step) * step; tick <= most; tick += step) ticks.push(tick);
  return ticks.length < 2 ? [least, most] : ticks;
}

/** An axis whose ticks are whole numbers in full: rounding would hide a narrow window. */
export function integerAxis(label: string, domain: number[], room: number): ScaleOptions {
  return { label, domain, ticks: integerTicks(domain, room), tickFormat: withCommas };
}

/** The size and margins that leave room for labels up to these ends. */
export function frame(width: number, height: number, x: number[], y: number[]): PlotOptions {
  return {
    width: Math.max(width, LEAST_WIDTH),
    height,
    marginTop: 26,
    marginBottom: 38,
    marginLeft: Math.max(labelWidth(y) + 12, 28),
    marginRight: Math.max(labelWidth(x) / 2, 12),
    style: { fontSize: '12px', overflow: 'visible' },
  };
}
