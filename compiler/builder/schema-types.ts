import type { MessageOf, Mistake, Refuse } from './mistakes.ts';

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

/** The name of a column's type. */
export type TypeName = keyof ValueTypes;

/** A type's name, with `?` if it allows null. */
export type TypeSpec = TypeName | `${TypeName}?`;

/** Column names and their types. */
export type SchemaSpec = Readonly<Record<string, TypeSpec>>;

/** The values of a type, given as text. */
export type ValueOfSpec<Spec> = Spec extends `${infer Name}?`
  ? ValueOfSpec<Trim<Name>> | null
  : Spec extends `${infer Name} not null`
    ? ValueOfSpec<Trim<Name>>
    : Spec extends TypeName
      ? ValueTypes[Spec]
      : Mistake<`There is no type '${Spec & string}'.`>;

type Trim<Text extends string> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text;

type Blanked<
  Text extends string,
  Mark extends string,
  Done extends string = '',
> = Text extends `${infer Before}${Mark}${infer After}` ? Blanked<After, Mark, `${Done}${Before} `> : `${Done}${Text}`;

type Spec<Text extends string> = Lowercase<Trim<Blanked<Text, ':'>>>;

type Entry<Text extends string> = Text extends ''
  ? never
  : Text extends `${infer Name} ${infer Type}`
    ? [Name, Spec<Type>]
    : [Text, ''];

/** Each name with its type. A name in backticks may hold commas, so it is taken off first. */
type Entries<Text extends string, Found = never> = Text extends `\`${infer Name}\`${infer Type},${infer Rest}`
  ? Entries<Trim<Rest>, Found | [Name, Spec<Type>]>
  : Text extends `${infer First},${infer Rest}`
    ? Entries<Trim<Rest>, Found | Entry<Trim<Blanked<First, ':'>>>>
    : Found;

type SpecOfDdl<Text extends string> = {
  [Each in Entries<`${Trim<Blanked<Blanked<Blanked<Text, '\n'>, '\r'>, '\t'>>},`> as Each[0]]: Each[1];
};

/** The rows of an object of type names, or of DDL. */
export type RowOfSpec<Input> = string extends Input
  ? Record<string, unknown>
  : (Input extends string ? SpecOfDdl<Input> : Input) extends infer Specs
    ? { -readonly [Name in keyof Specs]: ValueOfSpec<Specs[Name]> }
    : never;

/** Requires that every type in a schema exists. */
export type KnownTypes<Row> = Refuse<{ [Name in keyof Row]: MessageOf<Row[Name]> }[keyof Row]>;
