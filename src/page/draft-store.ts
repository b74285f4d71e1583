import type { Source } from './data.js';

/** The edited inputs, and which of them is in the box: -1 for none. */
export interface Drafts {
  sources: Source[];
  shown: number;
}

/** Keeps a page's drafts for as long as its tab lives. Where storage is refused or full, it keeps none. */
export class DraftStore {
  private readonly key: string;

  /** Pages on disk can share one storage, and one path can hold one page after another. */
  constructor(pageId: string) {
    this.key = `nabe ${location.pathname} ${pageId}`;
  }

  read(): Drafts {
    const none = { sources: [], shown: -1 };
    try {
      return JSON.parse(sessionStorage.getItem(this.key) ?? 'null') ?? none;
    } catch {
      return none;
    }
  }

  write(drafts: Drafts): void {
    try {
      // Removed first, so that an older text cannot pass for one that no longer fits.
      sessionStorage.removeItem(this.key);
      if (drafts.sources.length > 0) sessionStorage.setItem(this.key, JSON.stringify(drafts));
    } catch {
      // The drafts still last until the page is left.
    }
  }
}
