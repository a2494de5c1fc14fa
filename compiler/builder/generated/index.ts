// Made by `npm run generate`.
export * from './math.ts';
export * from './bitwise.ts';
export * from './conditional.ts';
export * from './hashes.ts';
export * from './general.ts';
export * from './strings.ts';
export * from './patterns.ts';
export * from './urls.ts';
export * from './dates-and-times.ts';
export * from './collections.ts';
export * from './json-and-csv.ts';
export * from './aggregates.ts';
export * from './statistics.ts';
