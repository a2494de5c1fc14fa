import type { Body, UserAggregate, UserFunction } from '../../ir/user-function.ts';
import { type Argument, examine, type Examined } from '../examine.ts';
import { ANY, BIGINT, HARMLESS, isWithin, type JsType, NUMBER, OTHER } from '../js-type.ts';
import { type RecordShape, returningRecords } from '../records.ts';
import { type Entry, literalEntries, returnedValues } from '../returns.ts';

/** A `udaf` as one place in a query uses it. */
export interface AggregateParts {
  /** A number, a record whose fields each get a slot, or anything else, which is held as it is. */
  readonly state: Argument;
  readonly init: Examined;
  readonly update: Examined;
  readonly merge: Examined;
  readonly remove: Examined | undefined;
  readonly finish: Examined;
}

function examineAll(
  aggregate: UserAggregate,
  state: Argument,
  args: readonly Argument[],
  isSpelt?: Set<UserFunction>,
): AggregateParts {
  const { init, update, merge, remove, finish } = aggregate;
  const { record } = state;
  const changing = (fn: UserFunction, given: readonly Argument[], states: number): Examined =>
    examine(fn, given, (body): Body => {
      const spelt = record && returningRecords(body, record, states);
      if (spelt) isSpelt?.add(fn);
      return spelt ?? body;
    });
  return {
    state,
    init: changing(init, [], 0),
    update: changing(update, [state, ...args], 1),
    merge: changing(merge, [state, state], 2),
    remove: remove && changing(remove, [state, ...args], 1),
    // One that returns its state then shows the type of its result.
    finish: examine(finish, [state], (body) =>
      record && !record.isList && isIdentity(body) ? (returningRecords(body, record, 1) ?? body) : body,
    ),
  };
}

/** Whether a function returns just its first argument. */
export function isIdentity({ params, code }: Body): boolean {
  const first = params.at(0);
  return returnedValues(code).every(
    (value) => value.type === 'Identifier' && first?.type === 'Identifier' && value.name === first.name,
  );
}

/** The parts that make a state, each with the number of states that it takes. */
function makers({ init, update, merge, remove }: AggregateParts): (readonly [Examined, number])[] {
  return [[init, 0], [update, 1], [merge, 2], ...(remove ? [[remove, 1] as const] : [])];
}

function withNumber(aggregate: UserAggregate, args: readonly Argument[]): AggregateParts | undefined {
  const parts = examineAll(aggregate, { type: NUMBER }, args);
  return makers(parts).every(([{ read }]) => read?.typing.result() === NUMBER) ? parts : undefined;
}

/** The type of each field of the records that a part returns. */
function fieldTypes({ read }: Examined, { fields }: RecordShape): JsType[] {
  if (!read) return fields.map(() => ANY);
  const records = returnedValues(read.body.code).map((value) => new Map(literalEntries(value)));
  return fields.map((field) => read.typing.ofAll(records.flatMap((record) => record.get(field) ?? [])));
}

/** The fields' types start as nothing, and widen until they hold all that any part puts in them. */
function withRecord(
  aggregate: UserAggregate,
  args: readonly Argument[],
  shape: RecordShape,
): AggregateParts | undefined {
  for (let types = shape.fields.map(() => 0); ;) {
    const isSpelt = new Set<UserFunction>();
    const parts = examineAll(aggregate, { type: OTHER, record: { ...shape, types } }, args, isSpelt);
    const isOpen = ([{ fn, read }, states]: readonly [Examined, number]): boolean =>
      isSpelt.has(fn) && (states === 0 || read?.body.fieldsOf?.slice(0, states).includes(undefined) === false);
    if (!makers(parts).every(isOpen)) return undefined;
    const made = makers(parts).map(([part]) => fieldTypes(part, shape));
    const wider = types.map((type, at) => made.reduce((all, each) => all | each[at], type));
    if (!wider.every((type) => isWithin(type, HARMLESS | BIGINT))) return undefined;
    if (wider.join() === types.join()) return parts;
    types = wider;
  }
}

/** Reads from the source of an aggregate's parts how its state can be stored. */
export function examineAggregate(aggregate: UserAggregate, args: readonly Argument[]): AggregateParts {
  const { read } = examine(aggregate.init, []);
  const first = read && returnedValues(read.body.code).at(0);
  const entries: readonly Entry[] = (first && literalEntries(first)) ?? [];
  const shape = { fields: [...new Set(entries.map(([name]) => name))], isList: first?.type === 'ArrayExpression' };
  const parts = entries.length > 0 ? withRecord(aggregate, args, shape) : withNumber(aggregate, args);
  return parts ?? examineAll(aggregate, { type: ANY }, args);
}
