import type { Source } from './data.js';

/** An input that the user has brought. An opened file stays as it is, and an edit makes a draft of it. */
export interface UserSource extends Source {
  isFile?: boolean;
}

/** The drafts and the opened files, and which of them is in the box: -1 for none. */
interface Index {
  sources: Omit<UserSource, 'text'>[];
  shown: number;
}

/** Undefined if the storage is full or refused. */
function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Keeps a page's drafts and opened files for as long as its tab lives, as far as there is room. */
export class DraftStore {
  private readonly key: string;
  /** What the storage holds. Each text has a key of its own, and is written only when it has changed. */
  private readonly held = new Map<string, string>();

  /** Pages on disk can share one storage, and one path can hold one page after another. */
  constructor(pageId: string) {
    this.key = `nabe ${location.pathname} ${pageId}`;
  }

  read(): { sources: UserSource[]; shown?: UserSource } {
    const index: Index = JSON.parse(this.get(this.key) ?? '{"sources":[]}');
    const all = index.sources.map((each) => ({
      text: this.get(this.keyOf(each.name)),
      ...each,
    }));
    const sources = all.filter((each): each is UserSource => each.text !== undefined);
    return { sources, shown: sources.find((each) => each === all[index.shown]) };
  }

  /** Returns those that it could not keep. Drafts go first, as a file can be opened again. */
  write(all: UserSource[], shown: Source): UserSource[] {
    const index: Index = {
      sources: all.map(({ name, isFile }) => ({ name, isFile })),
      shown: all.indexOf(shown),
    };
    const rank = ({ isFile }: UserSource): number => (isFile ? 1 : 0);
    const byNeed = all.toSorted((x, y) => rank(x) - rank(y) || x.text.length - y.text.length);
    const due = new Map([[this.key, JSON.stringify(index)]]);
    for (const { name, text } of byNeed) due.set(this.keyOf(name), text);
    // An older text must not pass for one that no longer fits.
    this.drop([...this.held.keys()].filter((key) => this.held.get(key) !== due.get(key)));
    for (const [i, [key, value]] of [...due].entries()) {
      if (this.held.has(key) || this.put(key, value)) continue;
      this.drop([...due.keys()].slice(i + 1));
      this.put(key, value);
    }
    return all.filter(({ name }) => !this.held.has(this.keyOf(name)));
  }

  private keyOf(name: string): string {
    return `${this.key} ${name}`;
  }

  private get(key: string): string | undefined {
    const value = attempt((storage) => storage.getItem(key)) ?? undefined;
    if (value !== undefined) this.held.set(key, value);
    return value;
  }

  private put(key: string, value: string): boolean {
    attempt((storage) => {
      storage.setItem(key, value);
      this.held.set(key, value);
    });
    return this.held.has(key);
  }

  private drop(keys: string[]): void {
    for (const key of keys) if (this.held.delete(key)) sessionStorage.removeItem(key);
  }
}
