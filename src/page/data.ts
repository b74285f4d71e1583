export interface Source {
  name: string;
  text: string;
}

/** What `nabe view` puts into the page. */
export interface PageData {
  /** Without one, the page starts on the first sample. */
  given: Source | null;
  samples: string[];
}
