import { onTestFinished } from 'vitest';

/**
 * Replaces a method until the test ends. `replacement` gets the original, bound, and then the
 * arguments. A spy would hold on to each of millions of calls.
 */
export function replace(prototype, method, replacement) {
  const original = prototype[method];
  if (original === undefined) throw new Error(`there is no method ${method}`);
  prototype[method] = function (...args) {
    return replacement.call(this, original.bind(this), ...args);
  };
  onTestFinished(() => {
    prototype[method] = original;
  });
}
