import type { Expression } from 'estree';
import { timeZoneNamed } from '../../../runtime/values/time-zone.ts';
import { js } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import { constantText } from '../constant-arguments.ts';
import type { Site } from '../definition.ts';
import { type Preparation, prepared } from '../prepared.ts';

// What the functions of this family share.

/** The result of code that gives null on failure. */
export function unlessFailed(code: Expression, { block, call, hint }: Site): Value {
  return orNull(block.const(hint, code), call.type);
}

/** The zone that an argument names. An unknown one throws. */
export function zoneArgument(site: Site, at: number, name: Expression): Expression {
  return prepared(site, at, name, { run: timeZoneNamed, code: js`timeZoneNamed` });
}

/** A result that depends on a word, such as a unit's name, and is null for a word of which `how` makes null. */
export function byWord(
  site: Site,
  at: number,
  word: Expression,
  how: Preparation,
  compute: (meaning: Expression) => Expression,
): Value {
  const { block, call, hint } = site;
  const meaning = block.atom('meaning', prepared(site, at, word, how));
  const known = constantText(call.args[at]);
  const isUnknown = known !== undefined && how.run(known) !== null ? undefined : js`${meaning} === null`;
  return block.unlessNull(hint, call.type, isUnknown, (inner) => ({
    type: call.type,
    code: inner.const(hint, compute(meaning)),
  }));
}
