import { readdirSync, readFileSync } from 'node:fs';

/** The licences of the packages that these files belong to. A bundle that copies them must carry those. */
export function licencesOf(files: string[]): string {
  const folders = new Set(
    files.flatMap((path) => /^.*node_modules\/(@.+?\/)?.+?\//.exec(path)?.[0] ?? []),
  );
  const texts = [...folders].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map(
        (name) =>
          `${folder.replace(/^.*node_modules\//, '')}${name}\n\n${readFileSync(folder + name, 'utf8')}`,
      ),
  );
  return texts.join('\n');
}
