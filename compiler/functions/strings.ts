import { type DataType, isNested, types } from '../../runtime/types.ts';
import { constant } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import { nullPropagating, type ScalarFunction, type Use } from './definition.ts';
import { isOpen } from './type-rules.ts';

/** A longer chain of `+` would be deep for whatever prints and parses it. */
const LONGEST_CHAIN = 32;

/** Whether a function of strings takes the type. SQL casts to a string whatever is not nested. */
export function isReadAsText(type: DataType, { isSql }: Use): boolean {
  return type.kind === 'string' || isOpen(type) || (isSql === true && !isNested(type));
}

const concat: ScalarFunction = {
  kind: 'scalar',
  name: 'concat',
  takes: 'strings',
  arity: [0, Infinity],
  resolve(args, use) {
    const isBinary = args.length > 0 && args.every((arg) => arg.type.kind === 'binary');
    const type = isBinary ? types.binary : types.string;
    return isBinary || args.every((arg) => isReadAsText(arg.type, use))
      ? { params: args.map(() => type), type }
      : undefined;
  },
  emit: nullPropagating((args) => {
    const parts = args.map(({ code }) => code);
    if (parts.length > LONGEST_CHAIN) return js`[${parts}].join('')`;
    return parts.length === 0 ? constant('') : parts.reduce((a, b) => js`${a} + ${b}`);
  }),
};

export const strings: readonly ScalarFunction[] = [concat];
