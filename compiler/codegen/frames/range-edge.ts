import type { Expression } from 'estree';
import { isHeldAsBigInt } from '../../../runtime/types.ts';
import { UNIT_SIZES } from '../../../runtime/values/interval.ts';
import type { Block } from '../../emit/block.ts';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import type { Value } from '../../emit/value.ts';
import type { Literal } from '../../ir/expression.ts';

/** A sort key moved by the offset of a range frame. Whole numbers and decimals are exact, even past their type. */
export function rangeEdge(block: Block, { type, code }: Value, offset: Literal, descending: boolean): Expression {
  const given = offset.value as number | bigint;
  const amount = descending ? -given : given;
  const isMonths = offset.type.kind === 'yearMonthInterval';
  if (type.kind === 'timestamp')
    return js`${isMonths ? js`addMonthsToTimestamp` : js`addDayTime`}(${code}, ${amount}, ${zoneOf(block)})`;
  if (type.kind === 'date' && isMonths) return js`addMonths(${code}, ${amount})`;
  if (type.kind === 'float') return js`Math.fround(${code} + ${amount})`;
  if (isHeldAsBigInt(type)) return js`${code} + ${BigInt(amount)}`;
  if (typeof amount === 'bigint' && !Number.isSafeInteger(Number(amount)))
    return js`Number(BigInt(${code}) + ${amount})`;
  const unit = type.kind === 'date' && offset.type.kind === 'dayTimeInterval' ? UNIT_SIZES.day : 1;
  const step = Number(amount) / unit;
  return step < 0 ? js`${code} - ${-step}` : js`${code} + ${step}`;
}
