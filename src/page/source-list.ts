import { printable } from '../format/quote.js';
import type { Source } from './data.js';
import { button, byId, element } from './dom.js';
import type { UserSource } from './draft-store.js';

/** A draft or an opened file. One that is removed keeps its place until a reload, to be brought back. */
interface Entry {
  source: UserSource;
  isRemoved: boolean;
  /** Draws its buttons anew. */
  setRemoved: (isRemoved: boolean) => void;
}

/** The buttons above the box: one for each of the page's own inputs, drafts and opened files. */
export class SourceList {
  private readonly buttons = new Map<Source, HTMLElement>();
  private readonly entries: Entry[] = [];

  constructor(
    private readonly onPick: (source: Source) => void,
    /** Called when the user has removed a source. What it returns is called if they undo that. */
    private readonly onRemove: (source: Source) => () => void,
  ) {}

  /** The drafts and the opened files that are not removed. */
  kept(): UserSource[] {
    return this.entries.filter(({ isRemoved }) => !isRemoved).map(({ source }) => source);
  }

  firstOffer(): Source {
    return [...this.buttons.keys()][0];
  }

  /** Offers an input of the page's own. */
  offer(source: Source, label: string): void {
    byId('sources').append(this.buttonFor(source, label));
  }

  /** A file that is opened again with the same text gets no second button, and comes back if it was removed. */
  keepFile({ name, text }: Source): UserSource {
    const same = this.entries.find(
      ({ source }) =>
        source.isFile &&
        source.text === text &&
        (source.name === name || source.name.replace(/ \(\d+\)$/, '') === name),
    );
    same?.setRemoved(false);
    const free = this.freeName(name, (i) => `${name} (${i})`);
    return same?.source ?? this.keep({ name: free, text, isFile: true });
  }

  newDraftOf({ name }: Source): UserSource {
    const free = this.freeName(`${name} (edited)`, (i) => `${name} (edited, ${i})`);
    return this.keep({ name: free, text: '' });
  }

  keep(source: UserSource): UserSource {
    const name = printable(source.name);
    let onUndo = (): void => {};
    const remove = (): void => {
      entry.setRemoved(true);
      onUndo = this.onRemove(source);
      undo.focus({ preventScroll: true });
    };
    const restore = (): void => {
      entry.setRemoved(false);
      onUndo();
      back.focus({ preventScroll: true });
    };
    const back = this.buttonFor(source, `Back to ${name}`);
    const remover = button('×', remove);
    const undo = button(`Undo: ${name}`, restore);
    remover.title = remover.ariaLabel = `Remove ${name}`;
    undo.title = `Undo removing ${name}`;
    undo.className = 'undo';
    const holder = element('span', {}, back, remover);
    const entry: Entry = {
      source,
      isRemoved: false,
      setRemoved(isRemoved) {
        // The holder keeps its size and its ×, so that no other × moves under a finger that taps again.
        const { width, height } = holder.getBoundingClientRect();
        holder.style.cssText = isRemoved ? `width: ${width}px; min-height: ${height}px` : '';
        holder.replaceChildren(isRemoved ? undo : back, remover);
        remover.disabled = entry.isRemoved = isRemoved;
      },
    };
    byId('sources').append(holder);
    this.entries.push(entry);
    return source;
  }

  markCurrent(source: Source): void {
    for (const [each, made] of this.buttons) made.ariaCurrent = String(each === source);
  }

  private buttonFor(source: Source, label: string): HTMLElement {
    const made = button(label, () => this.onPick(source));
    this.buttons.set(source, made);
    return made;
  }

  private freeName(first: string, numbered: (i: number) => string): string {
    let name = first;
    for (let i = 2; this.entries.some(({ source }) => source.name === name); i++)
      name = numbered(i);
    return name;
  }
}
