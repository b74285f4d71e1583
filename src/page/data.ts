export interface Source {
  name: string;
  text: string;
}

/** What `nabe view` puts into the page. */
export interface PageData {
  given: Source;
  samples: string[];
}
