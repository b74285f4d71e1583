import { printable } from '../format/quote.js';
import type { Place } from '../problem.js';
import type { Source } from './data.js';
import { button, byId, keepingScroll } from './dom.js';
import type { DraftStore, UserSource } from './draft-store.js';
import { SourceList } from './source-list.js';
import { TextBox } from './text-box.js';

const TYPING_PAUSE_MS = 150;

/** The input section. An edit makes a draft of its source, and no draft is lost unless it is removed. */
export class Editor {
  private readonly box = new TextBox(() => this.edit());
  private readonly list = new SourceList(
    (source) => this.load(source),
    (source) => this.remove(source),
  );
  private source: UserSource = { name: '', text: '' };
  /** Whether the box is ahead of `source.text`. Copying a long text at each key would be slow. */
  private isEdited = false;
  private pause: number | undefined;

  constructor(
    private readonly store: DraftStore,
    private readonly onStale: () => void,
    private readonly onReady: (source: Source) => void,
  ) {
    // A reload hides the page first.
    document.addEventListener('visibilitychange', () => this.save());
  }

  /** Offers an input of the page's own. */
  offer(source: Source, label: string): void {
    this.list.offer(source, label);
  }

  /** Brings back what was kept before a reload. If none of it was in the box, the first offer is. */
  start(): void {
    const { sources, shown } = this.store.read();
    for (const source of sources) this.list.keep(source);
    this.load(shown ?? this.list.firstOffer());
  }

  open(file: Source): void {
    this.load(this.list.keepFile(file));
  }

  /** Says why a file was not opened. That stays beside the status until the text in the box changes. */
  refuseFile(message: string): void {
    byId('refusal').textContent = message;
    byId('status').scrollIntoView({ block: 'nearest' });
  }

  /** Sets the line below the box. A place is marked in the box, and a click on the line goes there. */
  setStatus(text: string, isError: boolean, place?: Place): void {
    const message = byId('message');
    this.box.unmark();
    message.replaceChildren(place ? button(text, this.box.mark(text, place)) : text);
    message.classList.toggle('error', isError);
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
    this.takeEdits();
    this.box.switchTo(source, this.source);
    this.select(source);
    this.ready();
  }

  private edit(): void {
    const isDraft = !this.source.isFile && this.list.kept().includes(this.source);
    keepingScroll(() => this.select(isDraft ? this.source : this.list.newDraftOf(this.source)));
    this.isEdited = true;
    this.pause = window.setTimeout(() => this.ready(), TYPING_PAUSE_MS);
  }

  private takeEdits(): void {
    if (this.isEdited) this.source.text = this.box.text();
    this.isEdited = false;
  }

  private ready(): void {
    keepingScroll(() => this.save());
    this.onReady(this.source);
  }

  private save(): void {
    this.takeEdits();
    const names = this.store
      .write(this.list.kept(), this.source)
      .map(({ name }) => printable(name));
    const warning = `A reload will lose ${names.join(' and ')}: the browser has no room to keep that.`;
    byId('unkept').textContent = names.length > 0 ? warning : '';
  }

  /** The box now holds this source, or a new text of it. */
  private select(source: Source): void {
    this.source = source;
    document.title = `${printable(source.name)} · nabe`;
    byId('name').textContent = printable(source.name);
    byId('refusal').textContent = '';
    this.list.markCurrent(source);
    clearTimeout(this.pause);
    this.onStale();
  }
}
