export { openCsv } from './csv/open.ts';
export type { FileInput } from './input/bytes.ts';
export { openJson } from './json/open.ts';
export { openLines } from './lines/open.ts';
export type { CsvOptions, JsonOptions, TextOptions } from './options.ts';
export type { Input } from './parts/find.ts';
