import { defineWriter } from '../compiler/builder/actions/write.ts';
import { type DataFrame, onQuery } from '../compiler/index.ts';
import type { FileOutput } from '../compiler/io.ts';
import { counted } from '../runtime/io/messages.ts';
import { endsIn, OUTPUT_RULES } from '../runtime/io/output/options.ts';
import { standardOutput } from '../runtime/io/output/streams.ts';
import { sizeText } from '../runtime/memory/sizes.ts';
import { type Given, mistake, optionsFrom, WRITE_FLAGS } from './flags.ts';
import { type FileFormat, FORMAT_NAMES, formatByEnding, type FormatName, FORMATS } from './formats.ts';
import { progress } from './progress.ts';
import { reportWarning } from './report.ts';
import { tableFormat } from './table-format.ts';

export const OUTPUT_FORMATS = ['table', ...FORMAT_NAMES];

export interface OutputFlags extends Given {
  readonly format?: FormatName | 'table';
  readonly out?: string;
}

const TABLE: Pick<FileFormat, 'write' | 'writeRules' | 'isBinary'> = {
  write: (frame, output, options) =>
    defineWriter('show', {}, () => tableFormat(frame.timeZone))(frame, output, options),
  writeRules: {},
};

function formatOf({ format, out = '-' }: OutputFlags): FormatName | 'table' {
  const found = format ?? (out === '-' ? 'table' : formatByEnding(out));
  if (found) return found;
  throw mistake(`The ending of ${out} does not tell its format. Pass --format with one of ${FORMAT_NAMES.join(', ')}.`);
}

/** The rows share the terminal with the progress bar, which gives way to the first of them. */
function terminalOutput(): FileOutput {
  const output = standardOutput();
  return new WritableStream({
    write(bytes) {
      progress.stop();
      return output.write(bytes);
    },
  });
}

/** Checks the flags for the output, and returns what writes a frame as they say. */
export function printerOf(given: OutputFlags): (frame: DataFrame<unknown>) => Promise<void> {
  const { out = '-' } = given;
  if (out === '') throw mistake('-o takes a path, but got empty text.');
  const name = formatOf(given);
  const { write, writeRules, isBinary }: typeof TABLE = name === 'table' ? TABLE : FORMATS[name];
  const options = optionsFrom(given, WRITE_FLAGS, { ...writeRules, ...OUTPUT_RULES }, (flag) => {
    // Every other format is raw already.
    if (flag !== '--raw') throw mistake(`${flag} does not apply to the format ${name}. Choose another with --format.`);
  });
  if (name === 'csv' && endsIn(out, '.psv')) options.delimiter ??= '|';
  if (out === '-' && options.partitionBy) throw mistake('--partition-by writes a folder. Name it with -o.');
  const isTerminal = out === '-' && process.stdout.isTTY;
  if (isTerminal && (isBinary || options.gzip)) {
    throw mistake('A terminal cannot show this output. Name a file with -o, or redirect standard output.');
  }
  return async (frame) => {
    progress.enter('Running');
    const { rows, bytes, files } = await write(frame, isTerminal ? terminalOutput() : out, {
      ...options,
      onWarning: reportWarning,
    });
    progress.stop();
    if (files.length === 0 || !process.stderr.isTTY) return;
    const parts = options.partitionBy ? ` in ${counted(files.length, 'part')}` : '';
    console.error(`Wrote ${counted(rows, 'row')} to ${out} (${sizeText(bytes)}${parts}).`);
  };
}

/** From now on, prints the plans and the code of each query before it runs. */
export function printExplanations(): void {
  onQuery((explain) => {
    progress.clear();
    console.log(`${explain('plan')}\n== Generated code ==\n${explain('code')}`);
  });
}
