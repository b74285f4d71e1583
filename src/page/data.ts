export interface Source {
  name: string;
  text: string;
}

/** What `nabe view` puts into the page. */
export interface PageData {
  /** A digest of `given`, which keeps the edits of one page out of another. */
  id: string;
  /** Without one, the page starts on the first sample. */
  given: Source | null;
  samples: string[];
}
