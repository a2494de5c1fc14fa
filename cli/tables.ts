import { Command, Option } from 'commander';
import type { DataFrame } from '../compiler/index.ts';
import { unreadable } from '../runtime/io/input/failures.ts';
import { findParts } from '../runtime/io/parts/find.ts';
import { detectFormat } from './detect.ts';
import { type Given, mistake, optionOf, optionsFrom, READ_FLAGS } from './flags.ts';
import { type FileFormat, FORMAT_NAMES, type FormatName, FORMATS } from './formats.ts';
import { progress } from './progress.ts';
import { reportWarning } from './report.ts';

/** The flags that say how a table is read. */
export function readOptions(): Option[] {
  const about = 'the format, where neither the ending nor the first bytes tell it';
  return [new Option('--input-format <format>', about).choices(FORMAT_NAMES), ...READ_FLAGS.map(optionOf)];
}

/** A frame over files, folders, globs or standard input. A flag that their format has no use for is passed over. */
export async function openTable(paths: readonly string[], given: Given): Promise<DataFrame> {
  const parts = await findParts(paths);
  if (parts.length === 0 && given.schema === undefined) throw unreadable(paths[0], 'it holds no files');
  // What is typed must not be drawn over.
  if (paths.includes('-') && process.stdin.isTTY) progress.stop();
  progress.enter('Opening');
  progress.follow(parts);
  const name = (given.inputFormat as FormatName | undefined) ?? (parts.length > 0 ? await detectFormat(parts) : 'csv');
  const { read, readRules }: FileFormat = FORMATS[name];
  const onWarning = Object.hasOwn(readRules, 'onWarning') ? { onWarning: reportWarning } : {};
  return read(parts, { ...optionsFrom(given, READ_FLAGS, readRules), ...onWarning });
}

/** The path for each name, from arguments of the form `name=path`. */
export function tablePaths(given: readonly string[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const text of given) {
    const found = /^([^=]+)=(.+)$/s.exec(text);
    if (!found) throw mistake(`-t takes name=path, as in -t sales=sales.csv, but got ${JSON.stringify(text)}.`);
    const name = found[1].toLowerCase();
    if (paths.has(name)) throw mistake(`Two tables are named ${JSON.stringify(found[1])}.`);
    paths.set(name, found[2]);
  }
  return paths;
}

/** The flags of each table that has its own, from arguments of the form `table:flag` or `table:flag=value`. */
export function tableFlags(given: readonly string[], tables: ReadonlyMap<string, string>): Map<string, Given> {
  const lists = new Map<string, string[]>();
  for (const text of given) {
    const [, table = '', flag = ''] = (/^([^:]+):-*(.+)$/s.exec(text) ?? []) as (string | undefined)[];
    const name = table.toLowerCase();
    if (!tables.has(name)) {
      throw mistake(
        `--for takes a table of -t and a flag, as in --for sales:encoding=gbk, but got ${JSON.stringify(text)}.`,
      );
    }
    lists.set(name, [...(lists.get(name) ?? []), `--${flag}`]);
  }
  const parse = (flags: readonly string[]): Given => {
    const command = new Command().helpOption(false).configureOutput({
      outputError(message) {
        throw mistake(message.replace('error:', '--for:').trim());
      },
    });
    for (const option of readOptions()) command.addOption(option);
    return command.parse(flags, { from: 'user' }).opts();
  };
  return new Map(Array.from(lists, ([name, flags]) => [name, parse(flags)]));
}
