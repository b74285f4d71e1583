import { printable } from '../format/quote.js';
import type { Place } from '../problem.js';
import type { Source } from './data.js';
import { button, byId } from './dom.js';
import type { DraftStore, UserSource } from './draft-store.js';
import { endOfWord, lineAt, offsetOf } from './place.js';
import { SourceList } from './source-list.js';

/** A longer text takes a browser seconds to lay out, so it never enters the box. */
const LONG_TEXT = 200_000;
/** The box shows so many characters of such a text, read-only. */
const SHOWN_OF_LONG_TEXT = 2000;

function isLong(text: string): boolean {
  return text.length > LONG_TEXT;
}

/** The input box. An edit makes a draft of its source, and no draft is lost unless it is removed. */
export class Editor {
  private readonly input = byId<HTMLTextAreaElement>('input');
  private readonly list = new SourceList(
    (source) => this.load(source),
    (source) => this.remove(source),
  );
  private source: UserSource = { name: '', text: '' };
  /** What the box held after its latest change. It has its own line ends, which the source may not. */
  private textInBox = '';

  constructor(
    private readonly store: DraftStore,
    private readonly onChange: (source: Source, isTyped: boolean) => void,
  ) {
    this.input.oninput = () => this.edit();
    // A read-only box gets only the first of these events, and dropped text only the second.
    this.input.onpaste = (event) => this.openIfLong(event, event.clipboardData?.getData('text'));
    this.input.onbeforeinput = (event) => this.openIfLong(event, event.data);
  }

  /** Offers an input of the page's own. */
  offer(source: Source, label: string): void {
    this.list.offer(source, label);
  }

  /** Brings back what was kept before a reload. If none of it was in the box, the first offer is. */
  start(): void {
    const { sources, shown } = this.store.read();
    for (const source of sources) this.list.keep(source);
    this.load(sources[shown] ?? this.list.firstOffer());
  }

  open(file: Source): void {
    this.load(this.list.keepFile(file));
  }

  /** Says why a file was not opened. That stays beside the status until the text in the box changes. */
  refuseFile(message: string): void {
    byId('refusal').textContent = message;
    byId('status').scrollIntoView({ block: 'nearest' });
  }

  /** Sets the line below the box. A click on it goes to its place, or of a long text it shows that line. */
  setStatus(text: string, isError: boolean, place?: Place): void {
    const message = byId('message');
    if (place === undefined) message.replaceChildren(text);
    else if (isLong(this.source.text))
      message.replaceChildren(text, lineAt(this.source.text, place));
    else message.replaceChildren(button(text, () => this.goTo(place)));
    message.classList.toggle('error', isError);
  }

  /** Makes a change elsewhere on the page, and scrolls so that the control in use here stays put. */
  keepingScroll(change: () => void): void {
    const control = byId('editor').querySelector(':focus');
    const top = control?.getBoundingClientRect().top ?? 0;
    change();
    if (control?.isConnected) scrollBy(0, control.getBoundingClientRect().top - top);
  }

  private openIfLong(event: Event, text: string | null | undefined): void {
    if (!text || !isLong(text)) return;
    event.preventDefault();
    this.open({ name: 'Pasted text', text });
  }

  /** The user has removed a source. Returns what to do if that is undone. */
  private remove(source: Source): () => void {
    if (source !== this.source) {
      this.save();
      return () => this.save();
    }
    this.load(this.list.firstOffer());
    return () => this.load(source);
  }

  private load(source: Source): void {
    const { text } = source;
    this.input.readOnly = isLong(text);
    this.input.value = isLong(text) ? `${text.slice(0, SHOWN_OF_LONG_TEXT)}…` : text;
    this.textInBox = this.input.value;
    this.select(source);
    this.changed(false);
  }

  private edit(): void {
    // Ctrl+Z can reach back to a text that the box no longer holds, and then changes nothing.
    if (this.input.value === this.textInBox) return;
    this.textInBox = this.input.value;
    this.keepingScroll(() => {
      if (this.source.isFile || !this.list.kept().includes(this.source)) {
        this.select(this.list.newDraftOf(this.source));
      }
      this.source.text = this.textInBox;
      if (isLong(this.source.text)) this.load(this.source);
      else this.changed(true);
    });
  }

  private changed(isTyped: boolean): void {
    this.onChange(this.source, isTyped);
    byId('refusal').textContent = '';
    this.save();
  }

  private save(): void {
    const names = this.store
      .write(this.list.kept(), this.source)
      .map(({ name }) => printable(name));
    const warning = `A reload will lose ${names.join(' and ')}: the browser has no room to keep that.`;
    byId('unkept').textContent = names.length > 0 ? warning : '';
  }

  private select(source: Source): void {
    this.source = source;
    const name = printable(source.name);
    document.title = `${name} · nabe`;
    byId('name').textContent = isLong(source.text)
      ? `${name} (too long to edit: this is its start)`
      : name;
    this.list.markCurrent(source);
  }

  /** Takes the cursor to a place in the text. */
  private goTo(place: Place): void {
    const { input } = this;
    const text = input.value;
    const start = offsetOf(text, place);
    // A box scrolls to its cursor as it gains the focus.
    input.blur();
    input.setSelectionRange(start, start);
    input.focus();
    input.setSelectionRange(start, endOfWord(text, start));
  }
}
