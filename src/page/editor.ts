import { isLineBreak } from '../format/decode.js';
import { printable } from '../format/quote.js';
import type { Place } from '../problem.js';
import type { Source } from './data.js';
import { byId, element } from './dom.js';
import type { DraftStore } from './draft-store.js';

/** Browsers take seconds to lay out a longer text, so its box starts folded. */
const LONG_TEXT = 200_000;

function offsetOf(text: string, { line, column }: Place): number {
  let offset = 0;
  for (let breaks = line - 1; breaks > 0 && offset < text.length; offset++) {
    if (isLineBreak(text.charCodeAt(offset))) breaks--;
  }
  return offset + column - 1;
}

/** The input box. An edit makes a draft of its source, and no draft is ever lost. */
export class Editor {
  private readonly input = byId<HTMLTextAreaElement>('input');
  private readonly fold = byId<HTMLDetailsElement>('text');
  /** Each has a button that brings it back, hidden while it is in the box. */
  private readonly drafts = new Map<Source, HTMLElement>();
  private source: Source = { name: '', text: '' };

  constructor(
    private readonly store: DraftStore,
    private readonly onChange: (source: Source, isTyped: boolean) => void,
  ) {
    this.input.oninput = () => this.edit();
  }

  /** Brings back the drafts from before a reload. If none of them was in the box, `first` is. */
  start(first: Source): void {
    const { sources, shown } = this.store.read();
    for (const draft of sources) this.addDraft(draft);
    this.load(sources[shown] ?? first);
  }

  buttonFor(source: Source, label: string): HTMLElement {
    return element('button', { type: 'button', onclick: () => this.load(source) }, label);
  }

  load(source: Source): void {
    this.fold.open = source.text.length <= LONG_TEXT;
    this.select(source);
    this.onChange(source, false);
    this.input.value = source.text;
    this.save();
  }

  /** The line above the box. With a place, a click on it takes the cursor there. */
  setStatus(text: string, isError: boolean, place?: Place): void {
    const link =
      place && element('button', { type: 'button', onclick: () => this.goTo(place) }, text);
    byId('status').replaceChildren(link ?? text);
    byId('status').classList.toggle('error', isError);
  }

  /** Makes a change elsewhere on the page, and scrolls so that the box being typed in stays put. */
  holdStill(change: () => void): void {
    const isTyping = document.activeElement === this.input;
    const top = isTyping ? this.input.getBoundingClientRect().top : 0;
    change();
    if (isTyping) scrollBy(0, this.input.getBoundingClientRect().top - top);
  }

  private edit(): void {
    this.holdStill(() => {
      if (!this.drafts.has(this.source)) this.select(this.newDraft());
      this.source.text = this.input.value;
      this.onChange(this.source, true);
    });
    this.save();
  }

  private save(): void {
    const sources = [...this.drafts.keys()];
    this.store.write({ sources, shown: sources.indexOf(this.source) });
  }

  private newDraft(): Source {
    const names = [...this.drafts.keys()].map(({ name }) => name);
    let name = `${this.source.name} (edited)`;
    for (let i = 2; names.includes(name); i++) name = `${this.source.name} (edited, ${i})`;
    const draft = { name, text: this.input.value };
    this.addDraft(draft);
    return draft;
  }

  private addDraft(draft: Source): void {
    const button = this.buttonFor(draft, `Back to ${printable(draft.name)}`);
    // The button hides itself. The name takes the focus, as the box would bring up a phone's keyboard.
    button.addEventListener('click', () => byId('name').focus({ preventScroll: true }));
    this.drafts.set(draft, button);
    byId('sources').append(button);
  }

  private select(source: Source): void {
    this.source = source;
    const name = printable(source.name);
    document.title = `${name} · nabe`;
    byId('name').textContent = this.fold.open ? name : `${name} (long: slow to unfold and edit)`;
    for (const [draft, button] of this.drafts) button.hidden = draft === source;
  }

  private goTo(place: Place): void {
    const { input } = this;
    const start = offsetOf(input.value, place);
    this.fold.open = true;
    // A box scrolls to its cursor as it gains the focus.
    input.blur();
    input.setSelectionRange(start, start);
    input.focus();
    input.setSelectionRange(start, start + input.value.slice(start, start + 99).search(/\s|$/));
  }
}
