import { type DataType, isHeldAsBigInt, isNested, type TypeKind, types } from '../../types.ts';
import { NestedReader } from '../nested/reader.ts';
import type { Spelling } from '../text/spelling.ts';
import * as loops from './loops.ts';
import { scalarParser } from '../text/scalars.ts';

/** How cells become the values of one type. */
export interface Parser {
  readonly loop: loops.Loop;
  /** Reads any accepted spelling from trimmed text. Undefined is a bad value. */
  readonly parse: (text: string) => unknown;
  /** What is wrong with a bad value, or would make it a good one, as sentences that start with a space; or nothing. */
  readonly advise: (text: string) => string;
}

/** Leaves every cell to `parse`. */
const noLoop: loops.Loop = (_cells, _column, from) => from;

const LOOPS: Readonly<Partial<Record<TypeKind, loops.Loop>>> = {
  boolean: loops.booleanLoop,
  int: loops.intLoop,
  long: loops.longLoop,
  int64: loops.int64Loop,
  float: loops.floatLoop,
  double: loops.doubleLoop,
  date: loops.dateLoop,
  timestamp: loops.timestampLoop,
};

function loopOf(type: DataType): loops.Loop {
  if (type.kind === 'tinyint' || type.kind === 'smallint') return loops.smallLoop(type.kind === 'tinyint' ? 8 : 16);
  return type.kind === 'decimal' && !isHeldAsBigInt(type) ? loops.decimalLoop(type) : (LOOPS[type.kind] ?? noLoop);
}

function adviceFor(text: string, type: DataType, spelling: Spelling): string {
  const reads = (as: DataType, change?: Partial<Spelling>): boolean =>
    scalarParser(as)?.(text, { ...spelling, ...change }) !== undefined;
  if (reads(type)) return '';
  if (type.kind === 'binary') return ' Binary is written as base64.';
  if (reads(type, { dateOrder: 'dmy' }) || reads(type, { dateOrder: 'mdy' })) {
    return " Set dateOrder to 'dmy' or 'mdy' to say whether the day or the month comes first.";
  }
  if (reads(type, { decimal: '.' }) || reads(type, { decimal: ',' })) {
    return " Set decimal to ',' or '.' to say which is the decimal mark.";
  }
  const wider = (['long', 'int64', 'double', 'timestamp'] as const).find((kind) => reads(types[kind]));
  return wider ? ` It would fit the type '${wider}'.` : '';
}

/** Undefined for the types that take any cell. With `isStrict`, it takes only what inference would have given this type. */
export function parserOf(type: DataType, spelling: Spelling, isStrict = false): Parser | undefined {
  if (isNested(type)) {
    const reader = new NestedReader(type, spelling, isStrict);
    const advise = (text: string): string =>
      reader.parse(text) === undefined ? ` ${reader.fault ?? 'A nested value is written as JSON.'}` : '';
    return { loop: noLoop, parse: reader.parse, advise };
  }
  const parse = scalarParser(type, isStrict);
  return (
    parse && {
      loop: loopOf(type),
      parse: (text) => parse(text, spelling),
      advise: (text) => adviceFor(text, type, spelling),
    }
  );
}
