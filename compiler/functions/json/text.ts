import type { Expression } from 'estree';
import { jsonPathReader } from '../../../runtime/functions/json/path.ts';
import { arrayType, type DataType, structType, types } from '../../../runtime/types.ts';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import { constantText } from '../constant-arguments.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import type { Described, Description } from '../description.ts';
import { prepared } from '../prepared.ts';
import { textFunction } from '../strings/text-function.ts';
import { isText } from '../type-rules.ts';

// The functions that look into JSON text with no schema.

function ofJson(
  name: string,
  type: DataType,
  emit: (json: Expression) => Expression,
  description: Omit<Description, 'params'>,
): Described<ScalarFunction> {
  return {
    kind: 'scalar',
    name,
    takes: 'a string',
    arity: [1, 1],
    description: { ...description, params: { json: 'string' } },
    resolve: ([json]) => (isText(json) ? { params: [types.string], type, nullable: true } : undefined),
    emit: nullPropagating(([json], { block, hint }) => orNull(block.const(hint, emit(json.code)), type)),
  };
}

/** The row that `json_tuple` makes. */
export const jsonMembers: ScalarFunction = {
  kind: 'scalar',
  name: 'json members',
  takes: 'strings',
  arity: [2, Infinity],
  resolve: (args) => ({
    params: args.map(() => types.string),
    type: structType(args.slice(1).map((_, at) => ({ name: `c${at}`, type: types.string, nullable: true }))),
    nullable: false,
  }),
  emit({ call, block, hint, argument }) {
    const [json, ...keys] = call.args.map((_, at) => asElement(argument(at)));
    const isConstant = call.args.slice(1).every(({ kind }) => kind === 'literal');
    const list = isConstant ? block.program.state('keys', js`[${keys}]`) : js`[${keys}]`;
    return { type: call.type, code: block.const(hint, js`jsonMembers(${json}, ${list})`) };
  },
};

export const ofJsonText: readonly Described[] = [
  textFunction({
    name: 'get_json_object',
    params: { json: 'string', path: 'string' },
    constants: ['path'],
    returns: 'string?',
    about:
      "The text of what a path finds in JSON. A path is `$` and then steps: `.name`, `['name']`, `[0]` or `[*]`. Null if it finds nothing, or either is malformed.",
    example: [`get_json_object('{"cart": [{"qty": 2}, {"qty": 5}]}', '$.cart[*].qty')`, '[2,5]'],
    throws: ([, path]) => constantText(path)?.search(/\d{19}/) !== -1,
    emit: ([json, path], site) =>
      js`${prepared(site, 1, path, { run: jsonPathReader, code: js`jsonPathReader` })}(${json})`,
  }),
  ofJson('json_array_length', types.int, (json) => js`jsonArrayLength(${json})`, {
    returns: 'int?',
    about: 'The number of elements of a JSON array. Null for any other text.',
    example: ["json_array_length('[7, [8, 9]]')", '2'],
  }),
  ofJson('json_object_keys', arrayType(types.string), (json) => js`jsonObjectKeys(${json})`, {
    returns: '(string | null)[]?',
    about: 'The names of the members of a JSON object. Null for any other text.',
    example: [`json_object_keys('{"size": 7, "box": {"w": 1}}')`, '[size, box]'],
  }),
];
