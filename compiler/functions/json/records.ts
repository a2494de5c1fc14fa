import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import { corruptField } from '../../../runtime/functions/json/fields.ts';
import { containsKind, type DataType, isInterval, isNested, partsOf, typeName, types } from '../../../runtime/types.ts';
import { typeCode } from '../../emit/nested.ts';
import { constant, objectOf } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { presentOf, zoneOf } from '../../emit/time.ts';
import { constantValue, orNull, type Value } from '../../emit/value.ts';
import type { Call, Expr } from '../../ir/expression.ts';
import { isFoldable, requireFoldable } from '../constant-arguments.ts';
import { doubtOfPattern } from '../datetime/doubts.ts';
import type { ScalarFunction, Site } from '../definition.ts';
import type { Described, Description } from '../description.ts';
import { arityOf } from '../simple.ts';
import { isReadAsText } from '../strings/text-function.ts';
import { isText, loosened } from '../type-rules.ts';
import { isMapSchema, optionsOf, schemaOf } from './settings.ts';

// Between nested values and JSON or CSV.

/** A type and all its parts, however deep. */
function typesIn(type: DataType): DataType[] {
  return [type, ...partsOf(type).flatMap((part) => typesIn(part.type))];
}

function refuseTypes(name: string, found: readonly DataType[]): void {
  if (found.length > 0) throw new FuseframeError('UNSUPPORTED', `${name} does not support ${typeName(found[0])}.`);
}

function optionsCode({ name, args }: Call, at: number): Expression {
  const entries = Object.entries(optionsOf(name, args.at(at))) as [string, string | boolean][];
  return objectOf(entries.map(([option, value]) => [option, constant(value)]));
}

/** Makes a reader or a writer once for a run. */
function compiled({ call, block, hint }: Site, compile: Expression, type: DataType, optionsAt: number): Expression {
  const { timeZone } = optionsOf(call.name, call.args.at(optionsAt));
  const zone = timeZone === undefined ? zoneOf(block) : js`timeZoneNamed(${timeZone})`;
  const now = containsKind(call.type, 'timestamp') ? presentOf(block) : js`undefined`;
  const format = js`{ options: ${optionsCode(call, optionsAt)}, zone: ${zone}, now: ${now} }`;
  return block.program.state(`${hint} format`, js`${compile}(${typeCode(type)}, ${format})`);
}

/** The result for a first argument that is not null. */
function ofFirst(site: Site, result: (first: Expression) => Expression, mayBeNull = false): Value {
  const { call, block, hint, argument } = site;
  const { code, isNull } = argument(0);
  return block.unlessNull(hint, call.type, isNull, (present) => {
    const held = present.const(hint, result(code));
    return mayBeNull ? orNull(held, call.type) : { type: call.type, code: held };
  });
}

function definition(
  name: string,
  takes: string,
  description: Description,
  parts: Pick<ScalarFunction, 'resolve' | 'emit'>,
): Described<ScalarFunction> {
  const arity = arityOf(description.params);
  return {
    kind: 'scalar',
    name,
    takes,
    arity,
    description,
    spell: ([first], args) => (isMapSchema(args.at(1)) ? 'entries' : `${name}(${first})`),
    doubt(args) {
      const { dateFormat, timestampFormat } = optionsOf(name, args.at(arity[1] - 1));
      return doubtOfPattern(dateFormat) ?? doubtOfPattern(timestampFormat);
    },
    ...parts,
  };
}

function reader(
  name: string,
  compile: Expression,
  isSchema: (type: DataType) => boolean,
  description: Description,
): Described {
  const takes = 'a string, a schema that suits the format, and perhaps a map of options';
  // Its schema may name types that Spark lacks.
  const inNode = { ...description, staysInNode: true };
  return definition(name, takes, inNode, {
    resolve([text, ...settings], use) {
      const type = loosened(schemaOf(name, settings[0], use));
      const corrupt = partsOf(type)[corruptField(type, optionsOf(name, settings.at(1)))] as
        { type: DataType } | undefined;
      if (!isReadAsText(text.type, use) || !isSchema(type) || (corrupt && corrupt.type.kind !== 'string'))
        return undefined;
      const isMissing = (part: DataType): boolean =>
        isInterval(part) ||
        part.kind === 'null' ||
        part.kind === 'unknown' ||
        (part.kind === 'binary' && name === 'from_csv');
      refuseTypes(name, typesIn(type).filter(isMissing));
      return { params: [types.string, ...settings.map((arg) => arg.type)], type, nullable: true, throws: true };
    },
    emit: (site) => ofFirst(site, (text) => js`${compiled(site, compile, site.call.type, 2)}(${text})`, true),
  });
}

function writer(
  name: string,
  compile: Expression,
  takes: string,
  unwritten: (value: Expr) => DataType[] | undefined,
  description: Description,
): Described {
  const mayBeEmpty = (type: DataType): boolean => name === 'to_csv' && partsOf(type).length < 2;
  return definition(name, `${takes}, and perhaps a map of options`, description, {
    resolve(args) {
      optionsOf(name, args.at(1));
      const refused = args[0].type.kind === 'null' ? [] : unwritten(args[0]);
      if (!refused) return undefined;
      refuseTypes(name, refused);
      const throws = containsKind(args[0].type, 'date') || containsKind(args[0].type, 'timestamp');
      return {
        params: args.map(({ type }) => type),
        type: types.string,
        nullable: args[0].nullable || mayBeEmpty(args[0].type),
        throws,
      };
    },
    emit: (site) =>
      site.call.args[0].type.kind === 'null'
        ? constantValue(null, types.string)
        : ofFirst(
            site,
            (value) => js`${compiled(site, compile, site.call.args[0].type, 1)}(${value})`,
            mayBeEmpty(site.call.args[0].type),
          ),
  });
}

function inference(name: string, infer: Expression, description: Description): Described {
  return definition(name, 'a constant string, and perhaps a map of options', description, {
    resolve(args) {
      const [sample] = args;
      optionsOf(name, args.at(1));
      requireFoldable(name, 'sample', [sample]);
      if (!isText(sample) || (sample.kind === 'literal' && sample.value === null)) return undefined;
      return { params: [types.string, ...args.slice(1).map(({ type }) => type)], type: types.string, throws: true };
    },
    emit({ call, block, hint, argument }) {
      const { code, isNull } = argument(0);
      if (isNull)
        block.add`if (${isNull}) throw new FuseframeError('INVALID_VALUE', ${`The sample of ${name} is null.`});`;
      return { type: call.type, code: block.const(hint, js`${infer}(${code}, ${optionsCode(call, 1)})`) };
    },
  });
}

function isJsonSchema(type: DataType): boolean {
  return isNested(type) && typesIn(type).every((part) => part.kind !== 'map' || part.key.kind === 'string');
}

/** Spark's text for a nested key depends on how it holds the key, which is known only of a constant. */
function unwrittenAsJson(value: Expr): DataType[] | undefined {
  if (!isNested(value.type)) return undefined;
  const hasOddKey = (type: DataType): boolean =>
    type.kind === 'map' && (containsKind(type.key, 'binary') || (isNested(type.key) && !isFoldable(value)));
  return typesIn(value.type).filter((part) => part.kind === 'unknown' || hasOddKey(part));
}

function unwrittenAsCsv({ type }: Expr): DataType[] | undefined {
  if (type.kind !== 'struct') return undefined;
  return type.fields
    .map((field) => field.type)
    .filter((part) => isNested(part) || part.kind === 'binary' || part.kind === 'unknown');
}

export const jsonRecords: readonly Described[] = [
  reader('from_json', js`jsonReader`, isJsonSchema, {
    params: { json: 'string', schema: 'string', 'options?': 'map' },
    about:
      'Reads JSON as a struct, array or map, given as DDL. A field that does not fit is null. The options are `mode`, `columnNameOfCorruptRecord`, `dateFormat`, `timestampFormat`, `timeZone`, `allowSingleQuotes`, `allowUnquotedControlChars`, `allowNonNumericNumbers` and `allowNumericLeadingZeros`.',
    example: [`from_json('{"size": 7, "tags": ["new"]}', 'size INT, tags ARRAY<STRING>')`, '{7, [new]}'],
  }),
  writer('to_json', js`jsonWriter`, 'a struct, an array or a map', unwrittenAsJson, {
    params: { value: 'any', 'options?': 'map' },
    about:
      'Writes a struct, array or map as JSON, leaving out null fields. The options are `ignoreNullFields`, `sortKeys`, `dateFormat`, `timestampFormat` and `timeZone`.',
    example: ["to_json(named_struct('size', 7, 'tags', array('new')))", '{"size":7,"tags":["new"]}'],
  }),
  inference('schema_of_json', js`schemaOfJson`, {
    params: { json: 'string', 'options?': 'map' },
    about:
      'The type of a constant piece of JSON, as DDL. The options are `primitivesAsString`, `prefersDecimal`, and those of `from_json` that start with `allow`.',
    example: [`schema_of_json('{"sizes": [7, 7.5]}')`, 'STRUCT<sizes: ARRAY<DOUBLE>>'],
  }),
];

export const csvRecords: readonly Described[] = [
  reader(
    'from_csv',
    js`csvRecordReader`,
    (type) => type.kind === 'struct' && !type.fields.some((field) => isNested(field.type)),
    {
      params: { csv: 'string', schema: 'string', 'options?': 'map' },
      about:
        'Reads one line of CSV as a struct, given as DDL. A field that does not fit is null. The options are `sep`, `nullValue`, `mode`, `columnNameOfCorruptRecord`, `dateFormat`, `timestampFormat` and `timeZone`.',
      example: ["from_csv('tea,3', 'item STRING, qty INT')", '{tea, 3}'],
    },
  ),
  writer('to_csv', js`csvRecordWriter`, 'a struct', unwrittenAsCsv, {
    params: { value: 'struct', 'options?': 'map' },
    about:
      'Writes a flat struct as a line of CSV, trimming its strings. The options are `sep`, `dateFormat`, `timestampFormat` and `timeZone`.',
    example: ["to_csv(named_struct('item', 'tea, green', 'qty', 3))", '"tea, green",3'],
  }),
  inference('schema_of_csv', js`schemaOfCsv`, {
    params: { csv: 'string', 'options?': 'map' },
    about: 'The type of a constant line of CSV, as DDL. A field that may be a time is refused. The option is `sep`.',
    example: ["schema_of_csv('tea,3')", 'STRUCT<_c0: STRING, _c1: INT>'],
  }),
];
