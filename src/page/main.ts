import { decode } from '../format/decode.js';
import { located, printable } from '../format/quote.js';
import { checkByteCount } from '../limits.js';
import type { PageData, Source } from './data.js';
import { byId, element } from './dom.js';
import { Results } from './results.js';
import { SolverClient } from './solver-client.js';

const TYPING_PAUSE_MS = 150;
/** Browsers take seconds to lay out a longer text, so its box starts folded. */
const LONG_TEXT = 200_000;

const { given, samples }: PageData = JSON.parse(byId('data').textContent ?? '');
const input = byId<HTMLTextAreaElement>('input');
const picker = byId<HTMLInputElement>('file');
const results = new Results((point) => solver.askForPlan(point));
const solver = new SolverClient((reply) => results.receive(reply));
let name = '';
let pause: ReturnType<typeof setTimeout> | undefined;

function cancel(): void {
  clearTimeout(pause);
  solver.cancel();
  results.markStale();
}

function load(source: Source): void {
  const isLong = source.text.length > LONG_TEXT;
  name = printable(source.name);
  document.title = `${name} · nabe`;
  byId('name').textContent = isLong ? `${name} (long: slow to unfold and edit)` : name;
  byId<HTMLDetailsElement>('text').open = !isLong;
  cancel();
  solver.solve(source);
  input.value = source.text;
}

/** A file that is not text leaves the input as it was. */
async function open(file: File): Promise<void> {
  try {
    checkByteCount(file.size);
    load({ name: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) });
  } catch (error) {
    cancel();
    results.receive({ kind: 'error', message: located(file.name, error as Error) });
  }
}

input.oninput = () => {
  cancel();
  pause = setTimeout(() => solver.solve({ name, text: input.value }), TYPING_PAUSE_MS);
};
byId('open').onclick = () => picker.click();
picker.onchange = () => {
  if (picker.files?.[0]) open(picker.files[0]);
  picker.value = '';
};
addEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  open(file);
});

const sampleSources = samples.map((text, i) => ({ name: `Sample ${i + 1}`, text }));
byId('sources').append(
  element('button', { onclick: () => load(given) }, 'Original input'),
  ...sampleSources.map((source) => element('button', { onclick: () => load(source) }, source.name)),
);
load(given);
