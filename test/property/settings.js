import fc from 'fast-check';

// For a long hunt: PROPERTY_SEED=7 PROPERTY_SCALE=20 npx vitest run test/property
export const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const SCALE = Number(process.env.PROPERTY_SCALE ?? 1);

/** A test's time limit, in milliseconds. */
export const TIMEOUT = 120_000 * Math.max(SCALE, 1);

/** Checks an asynchronous predicate on `runs` values, and shrinks the first that fails. */
export function forAll(arbitrary, runs, predicate) {
  const settings = { seed: SEED, numRuns: Math.ceil(runs * SCALE), unbiased: true, includeErrorInReport: true };
  return fc.assert(fc.asyncProperty(arbitrary, predicate), settings);
}
