import fc from 'fast-check';

// Few rounds by default. A longer or different hunt: SEED=7 RUNS=5000 npx vitest run solver
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2010),
  numRuns: Number(process.env.RUNS ?? 30),
});

// No test uses the network, and loading these doubles the time that Node takes to start.
delete process.env.NODE_EXTRA_CA_CERTS;
