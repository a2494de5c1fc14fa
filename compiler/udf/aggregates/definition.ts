import { type DataType, types } from '../../../runtime/types.ts';
import { findFunction } from '../../functions/catalog.ts';
import type { AggregateFunction, FunctionDefinition } from '../../functions/definition.ts';
import type { Expr, FunctionColumn } from '../../ir/expression.ts';
import type { GroupFunction, UserAggregate } from '../../ir/user-function.ts';
import { argumentsFor, examine, typedCallee, withFieldsRead } from '../examine.ts';
import { externalType } from '../external.ts';
import { ANY } from '../js-type.ts';
import { userAccumulator } from './accumulator.ts';
import { groupAccumulator, groupCallee } from './group.ts';
import { inPhase } from './phases.ts';
import { type AggregateParts, examineAggregate } from './state.ts';

/** `finish(init())`, as an expression. */
function ofNoRows({ init, finish }: UserAggregate, type: DataType): Expr {
  const first = typedCallee(examine(init, []));
  const state: Expr = { kind: 'userCall', callee: first.callee, args: [], type: types.unknown, nullable: true };
  const { callee } = typedCallee(examine(finish, [{ type: ANY }]));
  return {
    kind: 'userCall',
    callee: { ...callee, result: 'checked', effect: 'throws' },
    args: [state],
    type,
    nullable: true,
  };
}

export function partsFor(aggregate: UserAggregate, args: readonly Expr[]): AggregateParts {
  return examineAggregate(aggregate, argumentsFor(aggregate.update, args));
}

function ofAggregate(
  aggregate: UserAggregate,
): Pick<AggregateFunction, 'arity' | 'resolve' | 'accumulator' | 'lower' | 'ofNoRows'> {
  return {
    arity: [0, Infinity],
    ofNoRows: (type) => ofNoRows(aggregate, type),
    lower(given, { distinct }) {
      if (distinct || !given.some(({ type }) => type.kind === 'struct')) return undefined;
      const { update, remove } = partsFor(aggregate, given);
      const readers = remove ? [update, remove] : [update];
      return {
        name: aggregate.name,
        args: given.map((arg, at) =>
          withFieldsRead(
            arg,
            readers.map((reader) => [reader, at + 1]),
          ),
        ),
      };
    },
    resolve(args) {
      const { callee, type } = typedCallee(partsFor(aggregate, args).finish);
      return { params: args.map((arg) => arg.type), type, nullable: callee.mayReturnNull };
    },
    accumulator: (call) => userAccumulator(aggregate, call),
  };
}

function ofGroupFunction({ fn }: GroupFunction): Pick<AggregateFunction, 'arity' | 'resolve' | 'accumulator'> {
  return {
    arity: [1, Infinity],
    resolve(args) {
      const { callee, type } = groupCallee(fn, args);
      const external = externalType(fn, args);
      const nullable = external !== undefined || callee.mayReturnNull || undefined;
      return { params: args.map((arg) => arg.type), type: external ?? type, nullable };
    },
    accumulator: (call, mayBeEmpty) => groupAccumulator(fn, call, mayBeEmpty),
  };
}

/** A user's aggregate in the form of a built-in. */
export function aggregateDefinition(user: UserAggregate | GroupFunction): AggregateFunction {
  const own = user.kind === 'userAggregate' ? ofAggregate(user) : ofGroupFunction(user);
  return { kind: 'aggregate', name: user.name, takes: 'any values', user, ...own };
}

/** The definition behind an aggregate or a window function in a plan, built in or a user's. */
export function functionOf({
  name,
  user,
  phase,
}: Pick<FunctionColumn, 'name' | 'user' | 'phase'>): FunctionDefinition | undefined {
  const definition = user ? aggregateDefinition(user) : findFunction(name);
  return phase ? inPhase(definition as AggregateFunction, phase) : definition;
}
