import { namesIn } from '../emit/tree.ts';
import type { Body, Callee, Effect, UserFunction } from '../ir/user-function.ts';
import { callsUnknown, isTotal, usesRandom } from './effects.ts';
import { BIGINT, HARMLESS, isWithin, type JsType, jsTypeOfValue } from './js-type.ts';
import type { Reading } from './read.ts';
import { Typing } from './typing.ts';
import { mayMutate } from './writes.ts';

/** What is known of some of a function's code, given the types of its arguments. */
export interface Assessment {
  readonly typing: Typing;
  readonly effect: Effect;
  readonly body: Callee['body'];
}

export function opaque(reason: string): Callee['body'] {
  return { kind: 'opaque', reason };
}

/**
 * The effect of a function whose source says nothing. A `udf` is deterministic unless it says otherwise, as in
 * Spark. A row callback means what it means in JavaScript, where it may keep state.
 */
export function unknownEffect(fn: UserFunction, isRowCallback: boolean): Effect {
  return (fn.deterministic ?? !isRowCallback) ? 'throws' : 'volatile';
}

function isPrimitive(type: JsType): boolean {
  return isWithin(type, HARMLESS | BIGINT);
}

function inliningObstacle({ free, reassigned, obstacle }: Reading, fn: UserFunction): string | undefined {
  const written = [...free].find((name) => reassigned.has(name));
  if (written !== undefined) return `it assigns to \`${written}\``;
  const unbound = [...free].filter((name) => !fn.capture.has(name)).map((name) => `\`${name}\``);
  return unbound.length > 0 ? `it uses ${unbound.join(', ')} from outside, which \`capture\` does not list` : obstacle;
}

/** `body` is the function's code, or a part of it. */
export function assess(
  fn: UserFunction,
  reading: Reading,
  body: Body,
  args: readonly JsType[],
  isRowCallback: boolean,
): Assessment {
  const obstacle = inliningObstacle(reading, fn);
  // A called function sees its variables as they are then, whatever `capture` says.
  const captured = obstacle
    ? []
    : [...reading.free].map((name) => [name, jsTypeOfValue(fn.capture.get(name))] as const);
  const typing = new Typing(body, args, new Map(captured));

  const outside = [...namesIn([body.code])].filter((name) => reading.free.has(name));
  const reachesOut =
    reading.free.has('this') || outside.some((name) => !isPrimitive(typing.of({ type: 'Identifier', name })));
  const mayKeepState =
    outside.some((name) => reading.reassigned.has(name)) ||
    (reachesOut && callsUnknown(body, typing)) ||
    ((reachesOut || !args.every(isPrimitive)) && mayMutate(body));
  const deterministic = fn.deterministic ?? !(usesRandom(body) || (isRowCallback && mayKeepState));
  const effect = !deterministic
    ? 'volatile'
    : !obstacle && !usesRandom(body) && isTotal(body, typing)
      ? 'none'
      : 'throws';
  return { typing, effect, body: obstacle ? opaque(obstacle) : body };
}
