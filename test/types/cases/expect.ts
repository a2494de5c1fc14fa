import type { DataFrame } from 'fuseframe';

/** Exact equality: it tells `any` from `unknown`, and sees `readonly` and `?`. */
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** On a mismatch the error shows the actual type. */
type Matches<Expected, Actual> = Equal<Expected, Actual> extends true ? unknown : { actual: Actual };

/** Asserts the exact type of a value. */
export function is<Expected>() {
  return <Actual>(value: Actual & Matches<Expected, Actual>): Actual => value;
}

/** Asserts the exact type of a frame's rows. A frame that a case exports is also run, and its values held to it. */
export function rows<Expected>() {
  return <Actual>(frame: DataFrame<Actual> & Matches<Expected, Actual>): DataFrame<Expected> =>
    frame as unknown as DataFrame<Expected>;
}

/** An intersection as one object type. */
export type Plain<Row> = { [Name in keyof Row]: Row[Name] };
