// The types of column expressions. They exist only for the type checker.

declare const valueType: unique symbol;
declare const marker: unique symbol;

/** Shown by the compiler where a query has a mistake. No value has this type. */
export interface Mistake<Message extends string> {
  readonly [marker]: Message;
}

/** Something with values of type `T`, that names the columns `Names` by string. */
export interface Typed<out T = unknown, out Names extends string = string> {
  readonly [valueType]: { readonly value: T; readonly names: Names };
}

export class TypedBase<out T, out Names extends string> implements Typed<T, Names> {
  declare readonly [valueType]: { readonly value: T; readonly names: Names };
}

/** Null if an aggregate has no rows. It cannot be for a group, and can be for a whole frame. */
export interface NullIfNoRows {
  readonly [marker]: 'no rows';
}

/** A column named by a string, whose type the frame fills in: its `value`, its `sum`, or only its `null`. */
export interface Named<Name extends string = string, Part extends 'value' | 'sum' | 'null' = 'value' | 'sum' | 'null'> {
  readonly [marker]: [Name, Part];
}

/** A constant that may stand for a column. */
export type Scalar = number | bigint | string | boolean | Date | null | undefined;

/** A column, or a constant. */
export type Operand = Typed | Scalar;

/** A column, or the name of one. */
export type ColumnOrName<Names extends string = string> = Typed<unknown, Names> | Names;

/** The values of an operand, in which a string is a constant. */
export type ValueOf<Of> = Of extends Typed<infer T> ? T : Of extends undefined ? null : Of;

/** The values of an argument, in which a string names a column. */
export type ArgumentOf<Of> = Of extends string ? Named<Of, 'value'> : ValueOf<Of>;

export type NamesOf<Of> = Of extends Typed<unknown, infer Names> ? Names : never;

export type ArgumentNames<Of> = Of extends string ? Of : NamesOf<Of>;

/** The ways in which a value can be null. */
export type NullOf<T> = unknown extends T
  ? null
  : T extends null | NullIfNoRows
    ? T
    : T extends Named<infer Name>
      ? Named<Name, 'null'>
      : never;

export type Present<T> = Exclude<T, null | NullIfNoRows | Named<string, 'null'>>;

/** Whether nothing is known of a value's type until the query is built. */
export type IsLoose<T> = unknown extends T ? true : [Extract<Present<T>, Named>] extends [never] ? false : true;

/** `unknown` if the values are all of the kind or may be, and otherwise the mistake. */
export type Require<T, Kind, Message extends string> =
  IsLoose<T> extends true ? unknown : [Present<T>] extends [Kind] ? unknown : Mistake<Message>;

export type Numeric = number | bigint;

type Family<T> = T extends Numeric
  ? Numeric
  : T extends string | Date
    ? string | Date
    : T extends boolean
      ? boolean
      : unknown;

/** Requires that `B` can be compared with `A`. A date is a string, so strings go with Dates. */
export type RequireAlike<A, B, Message extends string> =
  IsLoose<A> extends true ? unknown : [Present<A>] extends [never] ? unknown : Require<B, Family<Present<A>>, Message>;

type IsWhole<T> = T extends number ? (`${T}` extends `${bigint}` ? true : false) : T extends bigint ? true : false;

type NumberResult<A, B> = [A | B] extends [number]
  ? number
  : [IsWhole<A> | IsWhole<B>] extends [true]
    ? bigint
    : // An `int64` with an `int` is an `int64`, and with a `double` a `double`, and both of those are `number`.
      number | bigint;

export type Arithmetic<A, B> =
  (true extends IsLoose<A> | IsLoose<B> ? number : NumberResult<Present<A>, Present<B>>) | NullOf<A> | NullOf<B>;

/** Null, unless the divisor is a constant other than zero. */
export type NullIfZero<Divisor> = Divisor extends Numeric
  ? number extends Divisor
    ? null
    : bigint extends Divisor
      ? null
      : Divisor extends 0 | 0n
        ? null
        : never
  : null;

export type Truth<T> = boolean | NullOf<T>;

export type Sum<T> = unknown extends T
  ? number | null
  : T extends Named<infer Name, 'value'>
    ? Named<Name, 'sum'>
    : T extends number
      ? number
      : T extends bigint
        ? bigint
        : T;

/** The type of a column in a row, once the frame is known. `Empty` is what an aggregate of no rows gives. */
export type Settle<T, Row, Empty> = T extends NullIfNoRows
  ? Empty
  : T extends Named<infer Name, infer Part>
    ? Name extends keyof Row
      ? { value: Row[Name]; sum: Sum<Row[Name]>; null: NullOf<Row[Name]> }[Part]
      : unknown
    : T;

/** Requires that an argument is a boolean column. */
export type IsCondition<Of> = Require<
  ArgumentOf<Of>,
  boolean,
  'A condition must be a boolean column, such as c.qty.gt(0).'
>;
