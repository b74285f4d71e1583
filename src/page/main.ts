import { decode } from '../format/decode.js';
import { located } from '../format/quote.js';
import { checkByteCount } from '../limits.js';
import type { PageData } from './data.js';
import { byId, keepingScroll } from './dom.js';
import { DraftStore } from './draft-store.js';
import { Editor } from './editor.js';
import { Results } from './results.js';
import { SolverClient } from './solver-client.js';

const { id, given, samples }: PageData = JSON.parse(byId('data').textContent ?? '');
const picker = byId<HTMLInputElement>('file');

const editor: Editor = new Editor(
  new DraftStore(id),
  () => {
    solver.cancel();
    results.markStale();
  },
  (source) => solver.solve(source),
);
const results: Results = new Results(editor, (point) => solver.askForPlan(point));
const solver = new SolverClient((reply) => keepingScroll(() => results.receive(reply)));

/** A file that is not text leaves the input and its result as they were. */
async function open(file: File): Promise<void> {
  try {
    checkByteCount(file.size);
    editor.open({ name: file.name, text: decode(new Uint8Array(await file.arrayBuffer())) });
  } catch (error) {
    editor.refuseFile(located(file.name, error as Error));
  }
}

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

if (given) editor.offer(given, 'Original input');
for (const [i, text] of samples.entries()) {
  const name = `Sample ${i + 1}`;
  editor.offer({ name, text }, name);
}
editor.start();
