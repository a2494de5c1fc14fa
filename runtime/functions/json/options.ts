import type { Present } from '../../values/clock.ts';
import type { TimeZone } from '../../values/time-zone.ts';
import type { Leniency } from './cursor.ts';

/** The options of the functions that read and write JSON or CSV, under Spark's names. */
export interface FormatOptions extends Leniency {
  readonly mode?: string;
  readonly columnNameOfCorruptRecord?: string;
  readonly dateFormat?: string;
  readonly timestampFormat?: string;
  readonly timeZone?: string;
  readonly ignoreNullFields?: boolean;
  readonly sortKeys?: boolean;
  readonly primitivesAsString?: boolean;
  readonly prefersDecimal?: boolean;
  readonly sep?: string;
  readonly nullValue?: string;
}

/** All that a reader or a writer goes by, besides the type. */
export interface Format {
  readonly options: FormatOptions;
  readonly zone: TimeZone;
  readonly now?: Present;
}

export function leniencyOf(options: FormatOptions): Leniency {
  return {
    allowSingleQuotes: options.allowSingleQuotes ?? true,
    allowUnquotedControlChars: options.allowUnquotedControlChars ?? false,
    allowNonNumericNumbers: options.allowNonNumericNumbers ?? true,
    allowNumericLeadingZeros: options.allowNumericLeadingZeros ?? false,
  };
}
