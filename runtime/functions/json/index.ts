export { csvRecordReader, csvRecordWriter, schemaOfCsv } from './csv.ts';
export { schemaOfJson } from './infer.ts';
export { jsonArrayLength, jsonMembers, jsonObjectKeys } from './members.ts';
export { jsonPathReader } from './path.ts';
export { jsonReader } from './read.ts';
export { jsonWriter } from './write.ts';
