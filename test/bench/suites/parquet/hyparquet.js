// The library's own reader and writer, of which fuseframe uses only parts. It reads a column at a time, with no row objects.
import { asyncBufferFromFile, parquetRead } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { parquetWriteFile } from 'hyparquet-writer';
import { FACTS, outputOf } from './files.js';

async function read(path, columns) {
  const chunks = {};
  const onChunk = ({ columnName, rowStart, columnData }) => (chunks[columnName] ??= []).push({ rowStart, columnData });
  await parquetRead({ file: await asyncBufferFromFile(path), columns, compressors, onChunk });
  return chunks;
}

function joined(chunks) {
  const whole = (list) =>
    list.sort((a, b) => a.rowStart - b.rowStart).flatMap(({ columnData }) => Array.from(columnData));
  return Object.fromEntries(Object.entries(chunks).map(([name, list]) => [name, whole(list)]));
}

const columnData = Object.entries(joined(await read(FACTS))).map(([name, data]) => ({ name, data }));
const filename = outputOf('hyparquet');

export const queries = {
  all: () => read(FACTS),
  write: () => parquetWriteFile({ filename, columnData }),
};

export const toColumns = async (result, name) => joined(name === 'write' ? await read(filename) : result);
