import type { FunctionDefinition } from './definition.ts';

/**
 * What users are told of a function. `npm run generate` makes its entry in the reference and its member of `F` from
 * this, and the tests run its example.
 */
export interface Description {
  /** One or two sentences, which may name the parameters in backticks. */
  readonly about: string;
  /**
   * Each parameter's name and type. A name may end in `?` or start with `...`. A type is one of fuseframe's, or
   * `number`, `any`, `array`, `map` or `struct`, or else TypeScript.
   */
  readonly params: Readonly<Record<string, string>>;
  /** The parameters for which a string is text in the DSL. For the others it names a column. */
  readonly constants?: readonly string[];
  /**
   * The result's type, in which `$name` is the type of an argument's values. It is null when an argument is, or an
   * aggregate has no rows; with a final `?` at other times too, and with `!` never. Without it, `F` has a member
   * written by hand, or none.
   */
  readonly returns?: string;
  /** An SQL expression or query, and its one value as Spark casts it to a string. */
  readonly example: readonly [sql: string, result: string | null];
  readonly aliases?: readonly string[];
  /** Whether Node computes it on a cluster too, since Spark lacks it or would give another answer. */
  readonly staysInNode?: boolean;
}

export type Described<Definition extends FunctionDefinition = FunctionDefinition> = Definition & {
  readonly description?: Description;
};

export function described<Definition extends FunctionDefinition>(
  definition: Definition,
  description: Description,
): Described<Definition> {
  return { ...definition, description };
}

/** A parameter's name without its marks. */
export function parameterName(marked: string): string {
  return marked.replace(/^\.\.\.|\?$/g, '');
}

/** How a call is written, with its optional parameters in brackets. */
export function signatureOf(name: string, { params }: Description): string {
  const list = Object.keys(params).map((marked) => (marked.endsWith('?') ? `[${parameterName(marked)}]` : marked));
  return `${name}(${list.join(', ')})`;
}

/** A function under its own name and each of its aliases. */
export function underAllNames(definition: Described): Described[] {
  return [definition, ...(definition.description?.aliases ?? []).map((name) => ({ ...definition, name }))];
}
