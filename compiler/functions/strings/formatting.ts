import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import { numberPatternWriter } from '../../../runtime/functions/strings/decimal-format.ts';
import { type PrintedKind, printfWriter } from '../../../runtime/functions/strings/printf.ts';
import { type TypeKind, typeName, types } from '../../../runtime/types.ts';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { prepared } from '../prepared.ts';
import { isFloating, isIntegral, isNumeric, isOpen } from '../type-rules.ts';
import { isReadAsText } from './text-function.ts';

/** Spark hands Java a time or an interval as the number that it is held as. */
const PRINTED: Readonly<Partial<Record<TypeKind, PrintedKind>>> = {
  null: 'text',
  string: 'text',
  decimal: 'text',
  boolean: 'boolean',
  float: 'float',
  double: 'double',
  tinyint: 8,
  smallint: 16,
  int: 32,
  date: 32,
  yearMonthInterval: 32,
  long: 64,
  int64: 64,
  timestamp: 64,
  dayTimeInterval: 64,
};

function printed(value: Value): Expression {
  const { type, code } = value;
  return asElement(type.kind === 'decimal' ? { ...value, code: js`decimalJavaText(${code}, ${type.scale})` } : value);
}

const formatString = described<ScalarFunction>(
  {
    kind: 'scalar',
    name: 'format_string',
    takes: 'a format and values',
    arity: [1, Infinity],
    resolve([format, ...values], use) {
      const other = values.find(({ type }) => !(type.kind in PRINTED));
      if (other) {
        throw new FuseframeError(
          'UNSUPPORTED',
          `format_string of a value of type ${typeName(other.type)} is not supported. Cast it to a string.`,
        );
      }
      const params = [types.string, ...values.map(({ type }) => type)];
      return isReadAsText(format.type, use)
        ? { params, type: types.string, nullable: format.nullable, throws: true }
        : undefined;
    },
    emit(site) {
      const { block, call, hint } = site;
      const [format, ...values] = call.args.map((_, at) => site.argument(at));
      const kinds = block.program.state('kinds', js`[${values.map(({ type }) => PRINTED[type.kind] ?? null)}]`);
      const write = prepared(site, 0, format.code, { run: printfWriter, code: js`printfWriter` });
      return block.unlessNull(hint, call.type, format.isNull, (inner) => ({
        type: call.type,
        code: inner.const(hint, js`${write}([${values.map(printed)}], ${kinds})`),
      }));
    },
  },
  {
    aliases: ['printf'],
    params: { format: 'string', '...values': 'any' },
    constants: ['format'],
    returns: 'string | NullOf<ValuesIn<A0, true>>!',
    about:
      "Fills in a format of Java's `Formatter`, but for `%a`, `%h` and `%t`. `%f` takes no decimal, and a null is written `null`.",
    example: ["format_string('%s: %05.1f', 'tea', 2.25D)", 'tea: 002.3'],
  },
);

const formatNumber = described<ScalarFunction>(
  {
    kind: 'scalar',
    name: 'format_number',
    takes: 'a number, and a count of places or a pattern',
    arity: [2, 2],
    resolve([{ type: number }, { type: format }], { isSql }) {
      const isCount = isOpen(format) || (isSql ? format.kind === 'int' : isIntegral(format));
      if (!(isNumeric(number) || isOpen(number)) || !(isCount || format.kind === 'string')) return undefined;
      const params = [isOpen(number) ? types.double : number, isCount ? types.int : format];
      return { params, type: types.string, nullable: true, throws: true };
    },
    emit: nullPropagating(([{ code, type }, format], site) => {
      const scale = type.kind === 'decimal' ? type.scale : isFloating(type) ? 'double' : 'whole';
      const text =
        format.type.kind === 'int'
          ? js`numberWithPlaces(${format.code}, ${code}, ${scale})`
          : js`${prepared(site, 1, format.code, { run: numberPatternWriter, code: js`numberPatternWriter` })}(${code}, ${scale})`;
      return orNull(site.block.const(site.hint, text), types.string);
    }),
  },
  {
    params: { number: 'number', format: 'number | string' },
    constants: ['format'],
    returns: 'string?',
    about:
      "Writes a number with commas and so many places, or by a pattern of Java's `DecimalFormat` with no exponent or quotes. Halves round to even.",
    example: ['format_number(1234567.125, 2)', '1,234,567.12'],
  },
);

export const formatting: readonly Described[] = [formatString, formatNumber];
