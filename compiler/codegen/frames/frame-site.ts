import type { Expression, Identifier } from 'estree';
import type { Block } from '../../emit/block.ts';
import { constant } from '../../emit/nodes.ts';
import type { Slot } from '../../functions/definition.ts';
import type { Accumulators, AggregateInput } from '../accumulators.ts';
import type { Span } from './bounds.ts';
import type { Cursor } from './cursor.ts';

export type State = readonly Expression[];

/** One aggregate, being generated for the row at hand. */
export interface FrameSite {
  readonly block: Block;
  readonly cursor: Cursor;
  readonly accumulators: Accumulators;
  /** Loads what the aggregate gets of the row with this number. */
  readonly inputAt: (block: Block, index: Expression) => AggregateInput;
}

/** Generates the aggregate's state over a span. It takes in no row that the span does not hold. */
export type FrameStrategy = (site: FrameSite, span: Span) => State;

function blank({ storage }: Slot): Expression {
  return constant(storage === 'number' ? 0 : null);
}

/** Variables for a state that lasts from row to row. It must be reset before its first use. */
export function carriedState({ block, accumulators }: FrameSite, prefix = ''): State {
  return accumulators.slots.map((slot) => block.loop.carried(prefix + slot.hint, blank(slot), slot.storage));
}

/** The same for a state that lasts to the end of a block. */
export function localState({ accumulators }: FrameSite, block: Block): State {
  return accumulators.slots.map((slot) => block.let(slot.hint, blank(slot)));
}

export function copyState(block: Block, from: State, to: State): void {
  from.forEach((slot, at) => block.add`${to[at]} = ${slot};`);
}

/** Moves a pointer up to `end`, and takes each row that it passes into a state. */
export function addRows(site: FrameSite, state: State, pointer: Identifier, end: Expression): void {
  const { block, accumulators, inputAt } = site;
  const body = block.nested((inner) => accumulators.add(inner, state, [inputAt(inner, pointer)]));
  block.add`for (; ${pointer} < ${end}; ${pointer}++) { ${body} }`;
}
