/** A script that counts, in the global `wasmRuns`, the jobs that WebAssembly runs to their end. */
export const WASM_SPY = `globalThis.wasmRuns = 0;
{
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (...args) {
    const { exports } = new Instance(...args);
    const run = (...job) => {
      exports.run(...job);
      globalThis.wasmRuns++;
    };
    return { exports: { ...exports, run } };
  };
}
`;
