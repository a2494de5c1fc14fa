import type { Expression } from 'estree';
import { isHeldAsBigInt, isHeldAsObject, isHeldAsString } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { sortOrder } from '../../emit/compare.ts';
import { asElement } from '../../emit/nested.ts';
import { constant, joined } from '../../emit/nodes.ts';
import { js, statements } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import { numberSlot, toSlot } from '../../functions/aggregates/parts.ts';
import type { Slot } from '../../functions/definition.ts';
import { isFloating } from '../../functions/type-rules.ts';
import type { SortKey } from '../../ir/expression.ts';
import type { RankBound } from '../../ir/plan.ts';
import { Groups } from '../groups.ts';
import type { RowStore } from '../row-store.ts';

/** Up to this many of a partition's best scores lie in its group's state, where they cost no second look-up. */
const MOST_INLINE = 4;

/** A number that is never NaN, and never less for a key that comes later. */
function scoreOf(key: Value, { descending, nullsLast }: SortKey): Expression {
  const { type, code, isNull } = key;
  const exact = isHeldAsBigInt(type) ? js`Number(${code})` : toSlot(key);
  // With a bare `Infinity` on one side of a choice, V8 boxes the number on the other.
  const ascending = isFloating(type) ? js`${code} === ${code} ? ${code} : +Infinity` : exact;
  const score = descending ? js`-${ascending}` : ascending;
  return isNull ? js`${isNull} ? ${nullsLast ? js`+Infinity` : -Infinity} : ${score}` : score;
}

/** A function that orders two keys, in which a null is JavaScript's. */
function comparer(block: Block, { type }: Value, order: SortKey): Expression {
  const [a, b] = ['a', 'b'].map((hint) => block.program.names.fresh(hint));
  return js`(${a}, ${b}) => ${sortOrder(orNull(a, type), orNull(b, type), order)}`;
}

function partitionState(block: Block, keys: readonly Value[], slots: readonly Slot[]): readonly Expression[] {
  if (keys.length === 0) return slots.map(({ hint, first }) => block.loop.carried(hint, constant(first), 'number'));
  const named = keys.map((value) => ({ name: 'partition', value }));
  const { seen, state } = new Groups(block.program, named, slots).find(block);
  block.add`${seen} = 1;`;
  return state;
}

/** Puts a score among some that descend, in place of the first. */
function insertScore(block: Block, best: readonly Expression[], score: Expression, isDense: boolean): void {
  const isKnown = isDense
    ? joined(
        '||',
        best.map((each) => js`${each} === ${score}`),
      )
    : undefined;
  block.unless(isKnown, (fresh) =>
    best.forEach((slot, at) => {
      const next = best.at(at + 1);
      const value = at === 0 ? score : js`Math.min(${slot}, ${score})`;
      fresh.add`${slot} = ${next ? js`Math.max(${next}, ${value})` : value};`;
    }),
  );
}

/** What a window with a bound on its rank has of the row that it is about to hold. */
interface Candidate {
  readonly partitionKeys: readonly Value[];
  readonly firstKey: Value;
  readonly values: readonly Value[];
}

/**
 * Holds a row only while it may rank within the bound, going by its first sort key. Most rows cost one look-up and one
 * comparison. Returns the step that drops the last of the outdone rows.
 */
export function keepTopRows(
  block: Block,
  store: RowStore,
  { count, counts }: RankBound,
  orderBy: readonly SortKey[],
  { partitionKeys, firstKey, values }: Candidate,
): Expression {
  const [{ type }, [order]] = [firstKey, orderBy];
  const isNumber = !isHeldAsString(type) && !isHeldAsObject(type);
  const { program } = block;
  const compare = isNumber ? [] : [program.state('compare keys', comparer(block, firstKey, order))];
  const top = program.state('top', js`new TopRows(${compare})`);
  const isDense = counts === 'peer groups';
  const isInline = isNumber && count <= MOST_INLINE;
  const slots = Array.from({ length: isInline ? count : Number(isNumber) }, () => numberSlot('best', Infinity));
  const [number, ...best] = partitionState(block, partitionKeys, [numberSlot('partition'), ...slots]);

  const score = block.const('score', isNumber ? scoreOf(firstKey, order) : asElement(firstKey));
  // Of rows that tie the first wins, but equal scores show a tie only where the score is all there is to the order.
  const isExact = orderBy.length === 1 && !isFloating(type) && !isHeldAsBigInt(type) && !firstKey.isNull;
  const losesTies = counts === 'rows' && isExact;
  if (isNumber) block.add`if (${losesTies ? js`${score} >= ${best[0]}` : js`${score} > ${best[0]}`}) continue;`;
  block.add`if (${number} === 0) ${number} = ${top}.addPartition();`;
  const partition = block.const('partition', js`${number} | 0`);
  if (!isNumber) block.add`if (${top}.isOutdone(${partition}, ${score})) continue;`;

  const addToHeap = (): Expression =>
    js`${program.state('heaps', js`new ScoreHeaps(${[count, isDense, ...compare]})`)}.add(${partition}, ${score})`;
  if (isInline) insertScore(block, best, score, isDense);
  else if (isNumber) block.add`${best[0]} = ${addToHeap()} ?? Infinity;`;
  const length = store.length(block.loop);
  block.add`${top}.take(${length}, ${partition}, ${score}, ${isNumber ? best[0] : addToHeap()});`;
  store.append(block, values);
  const thin = js`${top}.thin(${store.buffer})`;
  block.unless(js`${length} < ${top}.limit`, (full) => store.rearrange(full, statements`${thin};`));
  return js`() => ${thin}`;
}
