import { type PlotOptions, plot, type ScaleOptions } from '@observablehq/plot';
import { withCommas } from '../number-text.js';

/** In pixels, in the widest of the usual system fonts. */
const DIGIT_WIDTH = 7.7;
const LINE_HEIGHT = 13;
const LEAST_WIDTH = 240;

/** The pixels that the longest label between these ends takes. */
function labelWidth(ends: number[]): number {
  return DIGIT_WIDTH * Math.max(...ends.map((end) => withCommas(Math.round(end)).length));
}

/** The size and margins that leave room for labels up to these ends, and how many fit across. */
export function frame(
  width: number,
  height: number,
  x: number[],
  y: number[],
): [PlotOptions, number] {
  const marginRight = Math.max(labelWidth(x) / 2, 12);
  const marginLeft = Math.max(labelWidth(y) + 12, marginRight, 28);
  const size = { width: Math.max(width, LEAST_WIDTH), height };
  const style = { fontSize: '12px', overflow: 'visible' };
  const room = (size.width - marginLeft - marginRight - 28) / (labelWidth(x) + 16);
  const marginBottom = room < 1 ? 38 + LINE_HEIGHT : 38;
  return [{ ...size, marginTop: 26, marginBottom, marginLeft, marginRight, style }, room];
}

/** How many tick labels fit on a y axis. */
export function roomDown(height: number): number {
  return height / 45;
}

/** About `room` round numbers, or the two ends where those would be too few. */
function integerTicks([least, most]: number[], room: number): number[] {
  if (room < 2) return [least, most];
  const rough = Math.max((most - least) / room, 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const ticks: number[] = [];
  for (let tick = Math.ceil(least / step) * step; tick <= most; tick += step) ticks.push(tick);
  return ticks.length < 2 ? [least, most] : ticks;
}

/** An axis whose ticks are whole numbers in full: rounding would hide a narrow window. */
export function integerAxis(label: string, domain: number[], room: number): ScaleOptions {
  // Two labels that do not fit side by side take a line each.
  const tickFormat = (tick: number, i: number): string =>
    (room < 1 && i > 0 ? '\n' : '') + withCommas(tick);
  return { label, domain, ticks: integerTicks(domain, room), tickFormat };
}

/** A chart as one image. Plot also labels its groups, which have no role that may bear a label. */
export function image(label: string, options: PlotOptions): ReturnType<typeof plot> {
  const chart = plot({ ...options, ariaLabel: label });
  chart.setAttribute('role', 'img');
  for (const group of chart.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  return chart;
}
