import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { member, objectOf } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Slot } from '../../functions/definition.ts';
import type { Callee } from '../../ir/user-function.ts';
import type { Examined } from '../examine.ts';
import { Invocation } from '../invoke.ts';
import { NUMBER } from '../js-type.ts';
import type { RecordShape } from '../records.ts';
import { mayChangeObjects } from '../writes.ts';
import { type AggregateParts, isIdentity } from './state.ts';

type Cells = readonly Expression[];

/** How the state of a `udaf` lies in slots. */
export interface Storage {
  readonly slots: readonly Slot[];
  /** The state as its functions see it. */
  load(cells: Cells): Expression;
  /** The same, for a function that must not change what is stored. */
  lend(block: Block, cells: Cells, to: Examined): Expression;
  /** Generates a call of a part that gives the next state. Its first argument, if any, is a state. */
  store(block: Block, cells: Cells, part: Examined, args: readonly Expression[]): void;
  /** Sets a state to another, which may change later. */
  copy(block: Block, cells: Cells, from: Cells): void;
}

export type Invoke = (part: Examined, args: readonly Expression[]) => { invocation: Invocation; isPasted: boolean };

export function invoker(inlined: boolean): Invoke {
  return ({ fn, effect, body }, args) => {
    const callee: Callee = { fn, effect, body, inlined, fields: undefined, result: 'trusted', mayReturnNull: true };
    return { invocation: new Invocation(callee, args), isPasted: inlined && body.kind === 'body' };
  };
}

function setAll(block: Block, cells: Cells, values: Cells): void {
  cells.forEach((cell, at) => block.add`${cell} = ${values[at]};`);
}

function numberStorage(name: string, invoke: Invoke): Storage {
  return {
    slots: [{ hint: name, storage: 'number', first: 0 }],
    load: ([cell]) => cell,
    lend: (_, [cell]) => cell,
    store: (block, cells, part, args) =>
      setAll(block, cells, [invoke(part, args).invocation.result(block, `next ${name}`)]),
    copy: setAll,
  };
}

function recordStorage({ fields, isList }: RecordShape, types: readonly number[], invoke: Invoke): Storage {
  const load = (cells: Cells): Expression =>
    isList ? js`[${cells}]` : objectOf(fields.map((field, at) => [field, cells[at]]));
  return {
    slots: fields.map((hint, at) =>
      types[at] === NUMBER ? { hint, storage: 'number', first: 0 } : { hint, storage: 'object', first: null },
    ),
    load,
    lend: (_, cells) => load(cells),
    store(block, cells, part, args) {
      const { invocation, isPasted } = invoke(part, args);
      if (isPasted) {
        setAll(block, cells, invocation.fields(block, fields).values);
        return;
      }
      // The source shows that the object does not outlive the call, so V8 need not make it either.
      const given = args.slice(0, 1).map((state) => block.const('state', state));
      const result = invoke(part, [...given, ...args.slice(1)]).invocation.result(block, 'returned');
      const next = given.length > 0 ? block.const('next', js`${result} ?? ${given[0]}`) : result;
      setAll(
        block,
        cells,
        fields.map((field, at) => (isList ? js`${next}[${at}]` : member(next, field))),
      );
    },
    copy: setAll,
  };
}

function mayChangeState({ read }: Examined): boolean {
  return !read || mayChangeObjects(read.body.code);
}

/** `isReused` says that a state may be merged, or asked for its value, and then used again. */
function objectStorage(name: string, parts: AggregateParts, invoke: Invoke, isReused: boolean): Storage {
  const { init, update, merge, remove, finish } = parts;
  const isImmutable = [update, merge, finish, ...(remove ? [remove] : [])].every((part) => !mayChangeState(part));
  const isFinishUnsafe = !finish.read || mayChangeState(finish) || isIdentity(finish.read.body);
  const store: Storage['store'] = (block, [cell], part, args) => {
    const given = args.slice(0, 1).map((state) => block.atom('state', state));
    const next = invoke(part, [...given, ...args.slice(1)]).invocation.result(block, `next ${name}`);
    const last = given.at(0) ?? js`undefined`;
    block.add`${cell} = ${next} === ${last} ? ${last} : nextState(${next}, ${last}, ${part.fn.name});`;
  };
  const copyOf = (block: Block, cell: Expression): Expression => {
    if (isImmutable) return cell;
    const copy = block.let(`${name} copy`, js`copyOfState(${cell})`);
    // What cannot be looked into is copied by merging it into a new state.
    block.unless(js`${copy} !== undefined || ${cell} === undefined`, (opaque) => {
      store(opaque, [copy], init, []);
      store(opaque, [copy], merge, [copy, cell]);
      opaque.add`if (${copy} === ${cell}) throw uncopyable(${name});`;
    });
    return copy;
  };
  return {
    slots: [{ hint: name, storage: 'object', first: null }],
    load: ([cell]) => cell,
    lend: (block, [cell], to) => (to === finish && !(isReused && isFinishUnsafe) ? cell : copyOf(block, cell)),
    store,
    copy: (block, cells, [from]) => setAll(block, cells, [copyOf(block, from)]),
  };
}

export function storageOf(name: string, parts: AggregateParts, invoke: Invoke, isReused: boolean): Storage {
  const { type, record } = parts.state;
  if (record) return recordStorage(record, record.types, invoke);
  return type === NUMBER ? numberStorage(name, invoke) : objectStorage(name, parts, invoke, isReused);
}
