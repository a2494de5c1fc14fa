import fc from 'fast-check';
import { Dice } from '../dice.js';
import { forAll } from '../property/settings.js';

/** Some pieces with a few of them dropped, doubled, swapped or replaced by `noise`, or cut off. */
export function mutated(dice, pieces, noise) {
  const result = [...pieces];
  for (let edits = 1 + dice.below(3); edits > 0; edits--) {
    const at = dice.below(result.length + 1);
    const span = 1 + dice.below(3);
    dice.pick([
      () => result.splice(at, span),
      () => result.splice(at, 0, ...result.slice(at, at + span)),
      () => result.splice(dice.below(result.length + 1), 0, ...result.splice(at, span)),
      () => result.splice(at, 1, dice.pick(noise)),
      () => result.splice(at, 1, dice.pick(noise)),
      () => result.splice(at, 0, dice.pick(noise)),
      () => (result.length = Math.min(result.length, at)),
    ])();
  }
  return result;
}

/** Runs a case for each of many seeds. A hang shows as a test that never ends. */
export function fuzz(runs, attempt) {
  return forAll(fc.noShrink(fc.integer()), runs, (seed) => attempt(new Dice(seed)));
}

/** Passes our own errors on as values, and throws any other with the input that caused it. */
export function ownError(error, input) {
  if (error?.name === 'FuseframeError') return error;
  throw new Error(`${error?.stack}\nInput: ${JSON.stringify(input)}`);
}
