import { printable } from '../format/quote.js';
import type { Place } from '../problem.js';
import type { Source } from './data.js';
import { button, byId } from './dom.js';
import type { DraftStore, UserSource } from './draft-store.js';
import { endOfWord, lineAt, offsetOf } from './place.js';
import { SourceList } from './source-list.js';

/** Browsers take seconds to lay out a longer text, even in a folded box once a selection reaches it. */
const LONG_TEXT = 200_000;

/** The input box. An edit makes a draft of its source, and no draft is lost unless it is removed. */
export class Editor {
  private readonly input = byId<HTMLTextAreaElement>('input');
  private readonly fold = byId<HTMLDetailsElement>('text');
  private readonly list = new SourceList(
    (source) => this.load(source),
    (source) => this.remove(source),
  );
  private source: UserSource = { name: '', text: '' };
  /** A long text is here, and not in the box, for as long as that is folded. */
  private foldedText: string | null = null;

  constructor(
    private readonly store: DraftStore,
    private readonly onChange: (source: Source, isTyped: boolean) => void,
  ) {
    this.input.oninput = () => this.edit();
    this.fold.ontoggle = () => this.put(this.text());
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

  /** Sets the line above the box. With a place, a click on the line goes to that place. */
  setStatus(text: string, isError: boolean, place?: Place): void {
    const link = place && button(text, () => this.goTo(place));
    byId('message').replaceChildren(link ?? text);
    byId('message').classList.toggle('error', isError);
  }

  /** Makes a change elsewhere on the page, and scrolls so that the control in use here stays put. */
  keepingScroll(change: () => void): void {
    const control = byId('editor').querySelector(':focus');
    const top = control?.getBoundingClientRect().top ?? 0;
    change();
    if (control?.isConnected) scrollBy(0, control.getBoundingClientRect().top - top);
    if (control === this.input) this.uncoverBox();
  }

  /** The status sticks to the top of the window, over the box. Where both fit, the box moves down. */
  private uncoverBox(): void {
    const box = this.input.getBoundingClientRect();
    const { bottom } = byId('status').getBoundingClientRect();
    const isCovered = box.top < bottom && box.bottom > 0;
    if (isCovered && bottom + box.height <= innerHeight) scrollBy(0, box.top - bottom);
  }

  private text(): string {
    return this.foldedText ?? this.input.value;
  }

  /** Puts a text in the box, or aside if it is long and the box is folded. */
  private put(text: string): void {
    this.foldedText = !this.fold.open && text.length > LONG_TEXT ? text : null;
    const value = this.foldedText === null ? text : '';
    // Setting the same text again would lose the cursor.
    if (this.input.value !== value) this.input.value = value;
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
    // The old text goes first, as a long one would be laid out if its box opened.
    this.input.value = '';
    this.fold.open = source.text.length <= LONG_TEXT;
    this.put(source.text);
    this.select(source);
    this.changed(false);
  }

  private edit(): void {
    this.keepingScroll(() => {
      if (this.source.isFile || !this.list.kept().includes(this.source)) {
        this.select(this.list.newDraftOf(this.source));
      }
      this.source.text = this.text();
      this.changed(true);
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
    byId('name').textContent = this.fold.open ? name : `${name} (long: slow to unfold and edit)`;
    this.list.markCurrent(source);
  }

  /** Takes the cursor to a place in the text. A long text stays folded, and just that line is shown. */
  private goTo(place: Place): void {
    const { input } = this;
    if (this.foldedText !== null) {
      byId('message').querySelector('code')?.remove();
      byId('message').append(lineAt(this.foldedText, place));
      return;
    }
    const text = input.value;
    const start = offsetOf(text, place);
    this.fold.open = true;
    // A box scrolls to its cursor as it gains the focus.
    input.blur();
    input.setSelectionRange(start, start);
    input.focus();
    input.setSelectionRange(start, endOfWord(text, start));
  }
}
