// Made by `npm run generate`.
export * from './math.ts';
