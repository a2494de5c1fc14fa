import { cached, fileName } from '../spark/cached.js';
import { recordStatements } from '../suite/record.js';

/** The statements after the prompts of a function's manual. Each runs to a semicolon at the end of a line. */
export const examplesIn = (manual) => [...manual.matchAll(/^ *> (.*?); *$/gms)].map(([, sql]) => sql);

/** A map from each function that Spark shows to its examples. */
export async function sparkExamples(spark, options) {
  const lines = async (sql) => (await spark.ask(sql, { probe: false })).rows.flat();
  const manuals = await cached('examples/manuals', [], { fresh: options.fresh }, async () => {
    console.error("Asking Spark for its functions' examples");
    const found = [];
    for (const name of (await lines('SHOW FUNCTIONS')).sort()) {
      found.push([name, (await lines(`DESCRIBE FUNCTION EXTENDED \`${name}\``)).join('\n')]);
    }
    return found;
  });
  return new Map(manuals.map(([name, manual]) => [name, examplesIn(manual)]));
}

/** A function's examples with Spark's answers. */
export function recordExamples(spark, name, statements, options) {
  return cached(`examples/of/${fileName(name)}`, statements, options, () => recordStatements(spark, statements));
}
