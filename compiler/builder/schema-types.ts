// From the text of a schema to the type of its rows.

/** The JavaScript value that each type hands out. */
export interface ValueTypes {
  boolean: boolean;
  int: number;
  integer: number;
  long: number;
  bigint: number;
  int64: bigint;
  float: number;
  double: number;
  string: string;
  date: string;
  timestamp: Date;
  unknown: unknown;
}

export type TypeName = keyof ValueTypes;

/** A type's name, with `?` if it allows null. */
export type TypeSpec = TypeName | `${TypeName}?`;

/** Column names and their types. */
export type SchemaSpec = Readonly<Record<string, TypeSpec>>;

export type ValueOfSpec<Spec> = Spec extends `${infer Name}?`
  ? ValueOfSpec<Name> | null
  : Spec extends `${infer Name} not null`
    ? ValueOfSpec<Trim<Name>>
    : Spec extends TypeName
      ? ValueTypes[Spec]
      : unknown;

type Blank = ' ' | '\n' | '\t';

type Trim<Text extends string> = Text extends `${Blank}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Blank}`
    ? Trim<Rest>
    : Text;

type Entry<Name extends string, Spec extends string> = [
  Name,
  ValueOfSpec<Lowercase<Trim<Spec extends `:${infer Type}` ? Type : Spec>>>,
];

type DdlEntry<Text extends string> = Text extends `\`${infer Name}\`${infer Spec}`
  ? Entry<Name, Trim<Spec>>
  : Text extends `${infer Name}:${infer Spec}`
    ? Entry<Trim<Name>, Spec>
    : Text extends `${infer Name} ${infer Spec}`
      ? Entry<Name, Spec>
      : never;

type DdlEntries<Text extends string, Found = never> = Text extends `${infer First},${infer Rest}`
  ? DdlEntries<Rest, Found | DdlEntry<Trim<First>>>
  : Found | DdlEntry<Trim<Text>>;

export type RowOfDdl<Text extends string> = string extends Text
  ? Record<string, unknown>
  : { [Each in DdlEntries<Text> as Each[0]]: Each[1] };

export type RowOfSpec<Spec> = { -readonly [Name in keyof Spec]: ValueOfSpec<Spec[Name]> };
