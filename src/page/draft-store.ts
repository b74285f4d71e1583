import type { Source } from './data.js';

/** An input that the user has brought. An opened file stays as it is, and an edit makes a draft of it. */
export interface UserSource extends Source {
  isFile?: boolean;
}

/** The drafts and the opened files, and which of them is in the box: -1 for none. */
interface Stored {
  sources: UserSource[];
  shown: number;
}

/** No browser's storage takes so many characters, and trying would slow down every key. */
const TOO_LONG = 6e6;

/** Keeps a page's drafts and opened files for as long as its tab lives, as far as there is room. */
export class DraftStore {
  private readonly key: string;

  /** Pages on disk can share one storage, and one path can hold one page after another. */
  constructor(pageId: string) {
    this.key = `nabe ${location.pathname} ${pageId}`;
  }

  read(): Stored {
    const none = { sources: [], shown: -1 };
    try {
      return JSON.parse(sessionStorage.getItem(this.key) ?? 'null') ?? none;
    } catch {
      return none;
    }
  }

  /** Returns those that it could not keep. Drafts go first, as a file can be opened again. */
  write(all: UserSource[], shown: Source): UserSource[] {
    if (this.tryToWrite(all, shown)) return [];
    // So that an older text cannot pass for one that no longer fits.
    this.tryToWrite([], shown);
    const rank = ({ isFile }: UserSource): number => (isFile ? 1 : 0);
    const byNeed = [...all].sort((x, y) => rank(x) - rank(y) || x.text.length - y.text.length);
    let fitting: UserSource[] = [];
    for (const next of byNeed) {
      const more = all.filter((each) => each === next || fitting.includes(each));
      if (this.tryToWrite(more, shown)) fitting = more;
    }
    return all.filter((each) => !fitting.includes(each));
  }

  /** False if storage is full or refused. It then holds what it did before. */
  private tryToWrite(sources: UserSource[], shown: Source): boolean {
    if (sources.some(({ text }) => text.length >= TOO_LONG)) return false;
    try {
      sessionStorage.setItem(this.key, JSON.stringify({ sources, shown: sources.indexOf(shown) }));
      return true;
    } catch {
      return false;
    }
  }
}
