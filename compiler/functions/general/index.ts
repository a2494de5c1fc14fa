import type { Expression } from 'estree';
import { sparkTypeName, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { constant } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { constantValue, isTrue, type Value } from '../../emit/value.ts';
import { printExpr } from '../../ir/print-expression.ts';
import type { ScalarFunction } from '../definition.ts';
import { type Described, described } from '../description.ts';
import { simple, type SimpleFunction, withParams } from '../simple.ts';

const typeOf: ScalarFunction = {
  kind: 'scalar',
  name: 'typeof',
  takes: 'any value',
  arity: [1, 1],
  resolve: ([{ type }]) => ({ params: [type], type: types.string, nullable: false }),
  emit: ({ call }) => constantValue(sparkTypeName(call.args[0].type), types.string),
};

function raise(block: Block, message: Expression): void {
  block.add`throw new FuseframeError('RAISED_ERROR', ${message});`;
}

function messageOf({ code, isNull }: Value): Expression {
  return isNull ? js`${isNull} ? 'null' : ${code}` : code;
}

function raising(name: string, declared: SimpleFunction['params']): Omit<ScalarFunction, 'emit' | 'spell'> {
  const { fit, ...shape } = withParams(declared);
  return {
    kind: 'scalar',
    name,
    ...shape,
    resolve(args, use) {
      const params = fit(args, use);
      return params && { params, type: types.null, nullable: true, throws: true };
    },
  };
}

const RAISE_PARAMS = { message: 'string' } as const;

const raiseError: ScalarFunction = {
  ...raising('raise_error', RAISE_PARAMS),
  spell: ([message]) => `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message}))`,
  emit({ argument, block }) {
    raise(block, messageOf(argument(0)));
    return constantValue(null, types.null);
  },
};

const ASSERT_PARAMS = { condition: 'boolean', 'message?': 'string' } as const;

const assertTrue: ScalarFunction = {
  ...raising('assert_true', ASSERT_PARAMS),
  spell: ([condition, message = `'${condition}' is not true!`]) => `assert_true(${condition}, ${message})`,
  emit({ argument, block, call }) {
    block.unless(isTrue(argument(0)), (failed) =>
      raise(
        failed,
        call.args.length > 1 ? messageOf(argument(1, failed)) : constant(`${printExpr(call.args[0])} is not true.`),
      ),
    );
    return constantValue(null, types.null);
  },
};

export const general: readonly Described[] = [
  described(typeOf, {
    params: { value: 'any' },
    returns: 'string!',
    about: "Spark's name for the type of a value, which is not evaluated. Both `long` and `int64` are `bigint`.",
    example: ['typeof(2.50)', 'decimal(3,2)'],
  }),
  simple({
    name: 'uuid',
    params: {},
    returns: 'string',
    volatile: true,
    about: 'For each row a random UUID of version 4.',
    example: ["uuid() like '________-____-4%'", 'true'],
    emit: (_, { block, hint }) => block.const(hint, js`randomUuid()`),
  }),
  described(raiseError, {
    params: RAISE_PARAMS,
    constants: ['message'],
    returns: 'null!',
    about: 'Ends the query with a `FuseframeError` of the code `RAISED_ERROR`, if a row needs its value.',
    example: ["if(2 > 1, 'fine', raise_error('too small'))", 'fine'],
  }),
  described(assertTrue, {
    params: ASSERT_PARAMS,
    constants: ['message'],
    returns: 'null!',
    about: 'Null where the condition is true, and otherwise `raise_error`. It is checked only if its column is used.',
    example: ["assert_true(2 > 1, 'too small')", null],
  }),
];
