import { createSession } from '../../../../dist/compiler/index.js';
import { readParquet } from '../../../../dist/compiler/io.js';
import { loading } from '../../loading.js';
import { fileOf, TABLES } from './inputs.js';
import { digestOf, TEXTS } from './queries.js';

const session = createSession();

await loading(async () => {
  for (const table of TABLES) session.createTempView(table, await (await readParquet(fileOf(table))).cache());
});

// Each run parses its text anew. `cache()` holds the answer as columns, as the peers do.
export const queries = Object.fromEntries(
  Object.entries(TEXTS).map(([name, text]) => [name, () => session.sql(text).cache()]),
);

export const digest = async (answer) => digestOf((await answer.collect()).map(Object.values));
