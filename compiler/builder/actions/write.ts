import type { Table } from '../../../runtime/columns/memory-sources.ts';
import { checkByRules, type Rule, type Rules } from '../../../runtime/io/option-rules.ts';
import type { Batches, OutputFormat } from '../../../runtime/io/output/format.ts';
import { withFoundTypes } from '../../../runtime/io/output/found-types.ts';
import { type FileOutput, OUTPUT_RULES, type OutputOptions } from '../../../runtime/io/output/options.ts';
import type { Written } from '../../../runtime/io/output/options.ts';
import { writeBatches } from '../../../runtime/io/output/write.ts';
import { Job, type RunOptions } from '../../jit/run.ts';
import { checkedFrame, type DataFrame } from '../frame.ts';
import { settle } from '../recipe.ts';
import { fieldsIn } from './actions.ts';

/** The options of an action that bear on a writer. */
type WriterRunOptions = Omit<RunOptions, 'decimals'>;

/** What every writer takes. */
export type WriteOptions = OutputOptions & WriterRunOptions;

/** A writer. It reports what it wrote, or with no output hands back the bytes. */
export interface Writer<Options, Report = Written> {
  (frame: DataFrame<unknown>, output: FileOutput, options?: Options & WriteOptions): Promise<Report>;
  (frame: DataFrame<unknown>, output?: null, options?: Options & WriteOptions): Promise<Uint8Array<ArrayBuffer>>;
}

/** `jobOptions` checks their values. */
const ANY: Rule = ['', () => true];

export const RUN_RULES: Rules<WriterRunOptions> = {
  optimize: ANY,
  memoryLimit: ANY,
  threads: ANY,
  signal: ANY,
};

/** A frame's result as column batches of held values, in memory that does not grow with it. */
export async function batchesOf(frame: DataFrame<unknown>, given?: RunOptions): Promise<Batches> {
  const options = frame.jobOptions(given, 'result');
  const plan = await settle(frame.recipe, options);
  const fields = fieldsIn(plan);
  async function* read(): AsyncGenerator<Table> {
    for await (const batch of new Job(plan, 'batches', options).stream()) yield { fields, ...batch };
  }
  return { fields, read };
}

/** The writer of a format. `rules` check its own options, before `formatOf` sees them. */
export function defineWriter<Options extends object, Report = unknown>(
  name: string,
  rules: Rules<Options>,
  formatOf: (
    options: Options & OutputOptions,
    output: FileOutput | null | undefined,
  ) => OutputFormat | Promise<OutputFormat>,
): Writer<Options, Written & Report> {
  const write = async (
    frame: unknown,
    output?: FileOutput | null,
    options = {} as Options & WriteOptions,
  ): Promise<Written | Uint8Array> => {
    const checked = checkedFrame(frame, `${name}()`);
    checkByRules(options, { ...rules, ...OUTPUT_RULES, ...RUN_RULES });
    const format = await formatOf(options, output);
    const given = Object.fromEntries(Object.entries(options).filter(([key]) => Object.hasOwn(RUN_RULES, key)));
    const needsType = (column: string): boolean => format.storesTypes ?? [options.partitionBy].flat().includes(column);
    return withFoundTypes(await batchesOf(checked, given), needsType, (batches) =>
      writeBatches(batches, output, format, options),
    );
  };
  return write as Writer<Options, Written & Report>;
}
