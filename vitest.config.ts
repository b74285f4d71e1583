import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/**
 * Vitest turns each use of an imported name into a call of a getter, which makes the solver's loops,
 * and the wrong solutions', several times slower. This reads each name once, as the module loads.
 */
const importsAsConstants = {
  name: 'imports-as-constants',
  enforce: 'post',
  transform(code, id) {
    if (!/\/(src|tests\/support)\//.test(id) || id.includes('node_modules')) return null;
    let count = 0;
    const constants = (_, names, path) =>
      `import * as $${++count} from ${path}; const {${names.replaceAll(' as ', ': ')}} = $${count};`;
    // The lines stay as they are, so the source map still holds.
    return {
      code: code.replace(/^import \{([^}]*)\} from (["']\.[^"']*["']);/gm, constants),
      map: null,
    };
  },
};

export default defineConfig({
  plugins: [importsAsConstants],
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    // One more than the cores, as many tests wait for a process to sleep or time out.
    maxWorkers: availableParallelism() + 1,
    // These only end a test that hangs. No test asks for speed.
    expect: { poll: { timeout: 100_000 } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
