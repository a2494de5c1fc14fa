import type { Expression } from 'estree';
import { timeFormatter } from '../../../runtime/functions/datetime/format.ts';
import { timeReader } from '../../../runtime/functions/datetime/read.ts';
import { type DataType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { presentOf, zoneOf } from '../../emit/time.ts';
import type { Value } from '../../emit/value.ts';
import { converted } from '../casts/index.ts';
import { nullPropagating, type ScalarFunction, type Site } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { prepared } from '../prepared.ts';
import { simple, takesAs } from '../simple.ts';
import { withDefaults } from '../spelling.ts';
import { isNumeric, isOpen, isTemporal, isText } from '../type-rules.ts';
import { doubtOfSecond } from './doubts.ts';
import { unlessFailed } from './steps.ts';

const USUAL_PATTERN = 'yyyy-MM-dd HH:mm:ss';

/** What is compiled from the pattern in the second argument, or without one from the usual pattern. */
function compiled(
  site: Site,
  pattern: Value | undefined,
  run: (text: string) => unknown,
  code: Expression,
): Expression {
  if (pattern) return prepared(site, 1, pattern.code, { run, code });
  return site.block.program.state('usual pattern', js`${code}(${USUAL_PATTERN})`);
}

function formatted(time: Expression, pattern: Value | undefined, site: Site): Expression {
  const format = compiled(site, pattern, timeFormatter, js`timeFormatter`);
  return site.block.const(site.hint, js`${format}(${time}, ${zoneOf(site.block)})`);
}

/** Reads text by a pattern. A value that is a time already goes to `otherwise`, whatever the pattern is. */
function reading(method: (reader: Expression) => Expression, otherwise: (site: Site) => Value): ScalarFunction['emit'] {
  const read = nullPropagating((args, site) => {
    const reader = compiled(site, args.at(1), timeReader, js`timeReader`);
    return unlessFailed(js`${method(reader)}(${args[0].code}, ${zoneOf(site.block)})`, site);
  });
  return (site) => (site.call.args.at(0)?.type.kind === 'string' ? read(site) : otherwise(site));
}

/** Without a pattern, it is a cast. */
function toTime(name: string, type: DataType, method: (reader: Expression) => Expression): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'text, a date or a timestamp, and perhaps a pattern',
    arity: [1, 2],
    doubt: doubtOfSecond,
    resolve([value, ...patterns], use) {
      const isCount = type.kind === 'timestamp' && isNumeric(value.type);
      const isReadable =
        isTemporal(value.type) || (isCount ? patterns.length === 0 : takesAs(value.type, types.string, use));
      if (!isReadable || !patterns.every((pattern) => takesAs(pattern.type, types.string, use))) return undefined;
      const isCast =
        patterns.length === 0 && (isCount || isOpen(value.type) || (value.type.kind === 'string' && use.isSql));
      // An `unknown` value is left for `converted`, since a parameter's type would only check it.
      const castFrom = value.type.kind === 'unknown' ? value.type : type;
      const from = isTemporal(value.type) || isCast ? castFrom : types.string;
      return { params: [from, types.string], type, nullable: true, throws: from !== type };
    },
    emit(site) {
      const cast = (): Value => converted(site.argument(0), type, site);
      return site.call.args.length === 1 ? cast() : reading(method, cast)(site);
    },
  };
}

function toSeconds(name: string, least: number): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'text, a date or a timestamp, and perhaps a pattern',
    arity: [least, 2],
    doubt: doubtOfSecond,
    spell: withDefaults('current_timestamp()', USUAL_PATTERN),
    resolve(args, use) {
      if (args.length === 0) return { params: [], type: types.long };
      const [value, ...patterns] = args;
      if (!takesAs(value.type, types.timestamp, use) || !patterns.every(isText)) return undefined;
      const isWritten = value.type.kind === 'string';
      return {
        params: [isWritten ? types.string : types.timestamp, types.string],
        type: types.long,
        nullable: isWritten || value.nullable,
        throws: isWritten,
      };
    },
    emit: reading(
      (reader) => js`${reader}.seconds`,
      (site) => {
        const time = site.call.args.length > 0 ? site.argument(0) : { code: js`${presentOf(site.block)}()` };
        const seconds = js`${time.code} < 0 ? 0 - timestampSeconds(-${time.code}) : timestampSeconds(${time.code})`;
        return { ...time, type: types.long, code: seconds };
      },
    ),
  };
}

export const dateFormat = simple({
  name: 'date_format',
  params: { time: 'timestamp', pattern: 'string' },
  constants: ['pattern'],
  returns: 'string',
  throws: true,
  about: "A date or a timestamp as text, by one of Spark's datetime patterns.",
  example: ["date_format('2027-01-02 17:45', 'EEE d MMM yyyy, h:mm a')", 'Sat 2 Jan 2027, 5:45 PM'],
  doubt: doubtOfSecond,
  emit: ([time, pattern], site) => formatted(time.code, pattern, site),
});

const READS = { params: { text: 'timestamp', 'pattern?': 'string' }, constants: ['pattern'] };

export const formats: readonly Described[] = [
  dateFormat,
  simple({
    name: 'from_unixtime',
    params: { seconds: 'long', 'pattern?': 'string' },
    constants: ['pattern'],
    returns: 'string',
    throws: true,
    about: `Seconds since 1970 as text, by default in the pattern \`${USUAL_PATTERN}\`.`,
    example: ["from_unixtime(90000, 'MMM d, HH:mm')", 'Jan 2, 01:00'],
    spell: withDefaults('', USUAL_PATTERN),
    doubt: doubtOfSecond,
    emit: (args, site) => formatted(js`exactTimestamp(${args[0].code}, 0)`, args.at(1), site),
  }),
  described(
    toTime('to_date', types.date, (reader) => js`${reader}.date`),
    {
      ...READS,
      aliases: ['try_to_date'],
      returns: 'date?',
      about: 'Reads a date by a pattern, or without one as a cast does. Null if the text does not match.',
      example: ["to_date('2 Jan 2027', 'd MMM yyyy')", '2027-01-02'],
    },
  ),
  described(
    toTime('to_timestamp', types.timestamp, (reader) => js`${reader}.timestamp`),
    {
      ...READS,
      aliases: ['to_timestamp_ltz', 'try_to_timestamp'],
      returns: 'timestamp?',
      about: 'Reads a timestamp by a pattern, or without one as a cast does. Null if the text does not match.',
      example: ["to_timestamp('02/01/2027 17:45 +01', 'dd/MM/yyyy HH:mm X')", '2027-01-02 16:45:00'],
    },
  ),
  described(toSeconds('to_unix_timestamp', 1), {
    ...READS,
    returns: 'long?',
    about: `The seconds since 1970 of a time, or of text in a pattern, which is \`${USUAL_PATTERN}\` by default.`,
    example: ["to_unix_timestamp('1970-01-02 01:00:00')", '90000'],
  }),
  described(toSeconds('unix_timestamp', 0), {
    ...READS,
    params: { 'text?': 'timestamp', 'pattern?': 'string' },
    returns: 'long?',
    about: 'Like `to_unix_timestamp`, and with no arguments the present.',
    example: ["unix_timestamp('3 1970', 'D yyyy')", '172800'],
  }),
];
