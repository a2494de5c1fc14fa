import type { JoinType } from '../ir/plan.ts';
import type { Column } from './column.ts';
import type { ArgumentOf, ColumnOrName, Mistake, Settle } from './value-types.ts';

// How each step changes the type of a frame's rows.

/**
 * The same fields as one plain object type. Looking at every field here makes the checker work them out step by step;
 * left to the end of a long chain, they would pass its limit on depth.
 */
export type Flatten<Row> = { [Name in keyof Row]: Row[Name] } extends infer Flat
  ? [Flat[keyof Flat]] extends [unknown]
    ? Flat
    : never
  : never;

export type NameIn<Row> = Extract<keyof Row, string>;

/** Rows as a frame hands them out: what was missing or undefined is null. */
export type Stored<Row> = Flatten<{
  -readonly [Name in keyof Required<Row> as Name extends symbol ? never : Name]: undefined extends Row[Name]
    ? Exclude<Row[Name], undefined> | null
    : Row[Name];
}>;

/** The type of a column that both sides of a join have. */
export type Ambiguous =
  Mistake<'Both sides of the join have this column. Rename one first, or pass the join a suffix.'>;

/** The `c` of a column callback. */
export type Columns<Row> = {
  readonly [Name in keyof Row]-?: [Row[Name]] extends [Ambiguous]
    ? unknown extends Row[Name]
      ? Column
      : Ambiguous
    : Column<Row[Name]>;
};

/** Columns by the names they are to have. */
export type Selection<Row> = Readonly<Record<string, ColumnOrName<NameIn<Row>>>>;

export type Selected<Row, Chosen, Empty = null> = Flatten<{
  -readonly [Name in keyof Chosen]: Settle<ArgumentOf<Chosen[Name]>, Row, Empty>;
}>;

type Without<Row, Names> = { [Name in keyof Row as Name extends Names ? never : Name]: Row[Name] };

export type Picked<Row, Names extends keyof Row> = Flatten<Pick<Row, Names>>;

export type Dropped<Row, Names> = Flatten<Without<Row, Names>>;

export type Extended<Row, Added> = Flatten<Without<Row, keyof Added> & Added>;

export type Renamed<Row, Renames> = Flatten<{
  [Name in keyof Row as Name extends keyof Renames ? Extract<Renames[Name], string> : Name]: Row[Name];
}>;

type Widened<T> = T extends string
  ? string
  : T extends number | bigint
    ? number | bigint
    : T extends boolean
      ? boolean
      : T;

/** By position, which types cannot see, so a column that the other side names differently may be any of its kind. */
export type United<Row, Other> = Flatten<{
  [Name in keyof Row]:
    Row[Name] | (Name extends keyof Other ? Other[Name] : Extract<Other[keyof Other], Widened<Row[Name]> | null>);
}>;

export type UnitedByName<Row, Other> = Flatten<{
  [Name in keyof Row | keyof Other]:
    (Name extends keyof Row ? Row[Name] : null) | (Name extends keyof Other ? Other[Name] : null);
}>;

export type JoinHow = JoinType | 'cross';

type Padded<Row, IsPadded> = { [Name in keyof Row]: Row[Name] | (IsPadded extends true ? null : never) };

type JoinKeys<Left, Right, Keys extends keyof Left & keyof Right, How> = {
  [Name in Keys]: How extends 'right' ? Right[Name] : How extends 'full' ? Left[Name] | Right[Name] : Left[Name];
};

type Clashes<Left, Right> = string extends keyof Left | keyof Right ? never : keyof Left & keyof Right;

type Beside<Left, Right, Suffix> = Suffix extends string
  ? Left & {
      [Name in keyof Right as Name extends Clashes<Left, Right> & string ? `${Name}${Suffix}` : Name]: Right[Name];
    }
  : Without<Left & Right, Clashes<Left, Right>> & Record<Clashes<Left, Right>, Ambiguous>;

export type Joined<Left, Right, Keys extends keyof Left & keyof Right, How, Suffix> = How extends 'semi' | 'anti'
  ? Left
  : Flatten<
      JoinKeys<Left, Right, Keys, How> &
        Beside<
          Padded<Without<Left, Keys>, How extends 'right' | 'full' ? true : false>,
          Padded<Without<Right, Keys>, How extends 'left' | 'full' ? true : false>,
          Suffix
        >
    >;

/** A frame as columns. Numbers that cannot be null come as typed arrays where their type is known. */
export type ColumnArrays<Row> = {
  [Name in keyof Row]: [Row[Name]] extends [number]
    ? Int32Array | Float32Array | Float64Array | number[]
    : [Row[Name]] extends [bigint]
      ? BigInt64Array | bigint[]
      : Row[Name][];
};
