import { arrayType, type DataType, types } from '../../../runtime/types.ts';
import { asElement } from '../../emit/nested.ts';
import { constant } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { constantValue } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { concatArrays } from '../collections/arrays.ts';
import { choice } from '../conditional/choices.ts';
import { nullPropagating, type ScalarFunction, type Use } from '../definition.ts';
import { type Described, described } from '../description.ts';
import { type Overload, overloaded } from '../overloads.ts';
import { takesAs } from '../simple.ts';
import { isReadAsText } from './text-function.ts';

/** A longer chain of `+` would be deep for whatever prints and parses it. */
const LONGEST_CHAIN = 32;

/** Binary if all are binary, and otherwise a string if all can be read as one. */
function textType(args: readonly Expr[], use: Use): DataType | undefined {
  if (args.length > 0 && args.every((arg) => arg.type.kind === 'binary')) return types.binary;
  return args.every((arg) => isReadAsText(arg.type, use)) ? types.string : undefined;
}

const concatText: Overload = {
  resolve(args, use) {
    const type = textType(args, use);
    return type && { params: args.map(() => type), type };
  },
  emit: nullPropagating((args) => {
    const parts = args.map(({ code }) => code);
    if (parts.length > LONGEST_CHAIN) return js`[${parts}].join('')`;
    return parts.length === 0 ? constant('') : parts.reduce((a, b) => js`${a} + ${b}`);
  }),
};

const concat = described<ScalarFunction>(
  { ...overloaded('concat', 'strings, binary or arrays', 0, [concatArrays, concatText]), arity: [0, Infinity] },
  {
    params: { '...parts': 'string' },
    about: 'The strings, binary values or arrays, one after another.',
    example: ["concat('fuse', 'frame')", 'fuseframe'],
  },
);

const concatWs = described<ScalarFunction>(
  {
    kind: 'scalar',
    name: 'concat_ws',
    takes: 'a separator, and then strings or arrays of strings',
    arity: [1, Infinity],
    resolve(args, use) {
      const params = args.map(({ type }, at) =>
        at > 0 && type.kind === 'array' ? arrayType(types.string) : types.string,
      );
      const fits = args.every(({ type }, at) =>
        isReadAsText(at > 0 && type.kind === 'array' ? type.element : type, use),
      );
      return fits ? { params, type: types.string, nullable: args[0].nullable } : undefined;
    },
    emit({ block, call, hint, argument }) {
      const { code: separator, isNull } = argument(0);
      return block.unlessNull(hint, call.type, isNull, (inner) => {
        const parts = call.args.slice(1).map((_, at) => argument(at + 1, inner));
        const isPlain =
          parts.length > 0 &&
          parts.length <= LONGEST_CHAIN / 2 &&
          parts.every((part) => !part.isNull && part.type.kind === 'string');
        const code = isPlain
          ? parts.map((part) => part.code).reduce((a, b) => js`${a} + ${separator} + ${b}`)
          : js`textJoin(${separator}, [${parts.map(asElement)}])`;
        return { type: call.type, code };
      });
    },
  },
  {
    params: { separator: 'string', '...parts': 'string | readonly (string | null)[]' },
    constants: ['separator'],
    returns: 'string | NullOf<ValuesIn<A0, true>>!',
    about: 'Joins strings and arrays of strings with a separator, leaving out nulls.',
    example: ["concat_ws('/', 'usr', NULL, array('local', 'bin'))", 'usr/local/bin'],
  },
);

const elt = described<ScalarFunction>(
  {
    kind: 'scalar',
    name: 'elt',
    isConditional: true,
    takes: 'a position, and then strings or binary',
    arity: [2, Infinity],
    resolve([position, ...choices], use) {
      const type = takesAs(position.type, types.int, use) ? textType(choices, use) : undefined;
      return type && { params: [types.int, ...choices.map(() => type)], type, nullable: true };
    },
    emit(site) {
      const position = site.argument(0);
      return choice(site, (block, choose) => {
        block.unless(position.isNull, (inner) => {
          for (let at = 1; at < site.call.args.length; at++) {
            inner.add`if (${position.code} === ${at}) { ${choose((chosen) => site.lazyArgument(at, chosen))} }`;
          }
        });
        return constantValue(null, site.call.type);
      });
    },
  },
  {
    params: { position: 'int', '...choices': 'string' },
    returns: 'string?',
    about: 'The choice at `position`, counted from 1; null if there is none.',
    example: ["elt(2, 'low', 'mid', 'high')", 'mid'],
  },
);

export const joining: readonly Described[] = [concat, concatWs, elt];
