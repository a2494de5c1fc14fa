import { Option } from 'commander';
import type { DataFrame } from '../compiler/index.ts';
import type { ConnectOptions, Spark } from '../compiler/spark/index.ts';
import { type Given, mistake, namesOf, READ_FLAGS, repeated, WRITE_FLAGS } from './flags.ts';
import { formatByEnding, type FormatName } from './formats.ts';
import type { OutputFlags } from './print.ts';

export interface SparkFlags {
  readonly spark?: string;
  readonly conf?: readonly string[];
}

export function sparkOptions(): Option[] {
  return [
    new Option('--spark <master>', 'read the files and run the queries on Spark, as local[*] or spark://host:7077'),
    new Option('--conf <name=value>', "one of Spark's settings; may be repeated").argParser(repeated),
  ];
}

/** A connection, if the flags ask for one. */
export async function connectAs(
  { spark, conf = [] }: SparkFlags,
  options: ConnectOptions = {},
): Promise<Spark | undefined> {
  if (spark === undefined) {
    if (conf.length > 0) throw mistake('--conf is for Spark. Name a master with --spark.');
    return undefined;
  }
  const settings = conf.map((text) => {
    const found = /^([^=]+)=(.*)$/s.exec(text);
    if (!found) throw mistake(`--conf takes name=value, but got ${JSON.stringify(text)}.`);
    return [found[1], found[2]] as const;
  });
  const { connect } = await import('../compiler/spark/index.ts');
  return connect({ ...options, master: spark, conf: Object.fromEntries(settings) });
}

const KINDS = { csv: 'Csv', tsv: 'Csv', json: 'Json', ndjson: 'Json', text: 'Text', parquet: 'Parquet' } as const;

/** The options that Spark's readers and writers have too. */
const SHARED = [
  'schema',
  'encoding',
  'mode',
  'header',
  'delimiter',
  'quote',
  'escape',
  'nullValue',
  'partitionBy',
  'compression',
];

/** What Spark calls a format, and the options for it that some flags give. */
function described(
  path: string,
  named: unknown,
  given: Given,
  flags: typeof READ_FLAGS,
): [(typeof KINDS)[keyof typeof KINDS], object] {
  const format = (named as FormatName | undefined) ?? formatByEnding(path);
  if (format === undefined || !(format in KINDS))
    throw mistake(
      `Spark cannot tell a format that it has from ${path}. Name one of ${Object.keys(KINDS).join(', ')} with --input-format or --format.`,
    );
  const kind = KINDS[format as keyof typeof KINDS];
  const options = flags.map(namesOf).flatMap(({ option, key, long }) => {
    const [name, values] = [option === 'nullValues' ? 'nullValue' : option, [given[key] ?? []].flat()];
    const isForCsv = /^(header|delimiter|quote|escape|nullValue)$/.test(name);
    if (values.length === 0 || (isForCsv && kind !== 'Csv')) return [];
    if (!SHARED.includes(name) || (values.length > 1 && isForCsv)) throw mistake(`${long} does not apply on Spark.`);
    return [[name, name === 'partitionBy' ? values : values[0]] as const];
  });
  return [kind, { ...(format === 'tsv' && { delimiter: '\t' }), ...Object.fromEntries(options) }];
}

export function openOnSpark(spark: Spark, path: string, given: Given): Promise<DataFrame> {
  const [kind, options] = described(path, given.inputFormat, given, READ_FLAGS);
  const read: (path: string, options: object) => Promise<DataFrame> = spark[`read${kind}`];
  return read(path, options);
}

/** Checks the flags for `-o`, and returns what has the cluster write a folder there. */
export function sparkWriter(
  out: string,
  given: OutputFlags,
): (spark: Spark, frame: DataFrame<unknown>) => Promise<void> {
  const [kind, options] = described(out, given.format, given, WRITE_FLAGS);
  return (spark, frame) => spark[`write${kind}`](frame, out, options);
}
