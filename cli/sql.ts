import { createSession, FuseframeError, type Session } from '../compiler/index.ts';
import { type Format, printExplanations, printFrame } from './print.ts';
import { openTable, tablePaths } from './tables.ts';

export interface SqlOptions {
  readonly table?: readonly string[];
  readonly udf?: readonly string[];
  readonly format: Format;
  readonly out?: string;
  readonly timeZone?: string;
  readonly explain?: boolean;
}

/** Registers each function that a module exports by name, or in an object as its default. */
async function registerFunctions(session: Session, file: string): Promise<void> {
  // The loader takes a while to start, and most queries need none.
  const { loadModule } = await import('./load.ts');
  const { default: byDefault, ...byName } = await loadModule(file);
  const functions = Object.entries({ ...(typeof byDefault === 'object' ? byDefault : {}), ...byName }).filter(
    (entry): entry is [string, () => unknown] => typeof entry[1] === 'function',
  );
  if (functions.length === 0) {
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      `${file} exports no function by name, as in: export const band = udf(…)`,
    );
  }
  for (const [name, fn] of functions) session.register(name, fn);
}

/** Runs one statement over files, and prints its result. */
export async function runSql(
  text: string,
  { table = [], udf = [], format, out, timeZone, explain }: SqlOptions,
): Promise<void> {
  if (out !== undefined) {
    throw new FuseframeError(
      'UNSUPPORTED',
      '-o is not supported yet. Choose a --format, and redirect standard output.',
    );
  }
  const session = createSession({ timeZone });
  const paths = tablePaths(table);
  for (const file of udf) await registerFunctions(session, file);
  for (const [name, path] of paths) session.createTempView(name, await openTable(path));
  if (explain) printExplanations();
  await printFrame(session.sql(text), format);
}
