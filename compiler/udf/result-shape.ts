import type { Expression, Node } from 'estree';
import { objectOf } from '../emit/nodes.ts';
import { rewrite } from '../emit/tree.ts';
import type { Code } from '../ir/user-function.ts';
import { type Entry, literalEntries, outcomes, returnedExpressions } from './returns.ts';
import { fieldOf, fieldVariable, type RowCode } from './row-fields.ts';

/** The objects that a `map` callback returns, where its source spells them all out. */
export interface ResultShape {
  readonly names: readonly string[];
  /** What each of the objects has for a field; undefined where it has none. */
  valuesOf(name: string): (Expression | undefined)[];
  /** The input field that every object copies to this field, if there is one. */
  copiedField(name: string): string | undefined;
  /** The code with its spreads spelt out, and copies left out but for these fields. */
  computing(names: ReadonlySet<string>): Code;
}

function entriesOf(node: Node, rows: RowCode['rows']): Entry[] | undefined {
  if (node.type === 'Identifier') return rows.get(node.name)?.map((field) => [field, fieldVariable(field)]);
  return node.type === 'ObjectExpression' ? literalEntries(node, (spread) => entriesOf(spread, rows)) : undefined;
}

/** `made` are the expressions that give the objects, if not all that the code returns. */
export function resultShape(
  { code, rows }: RowCode,
  made: readonly Expression[] = returnedExpressions(code).flatMap(outcomes),
): ResultShape | undefined {
  const objects = new Map<Node, Entry[]>();
  for (const outcome of made) {
    const entries = entriesOf(outcome, rows);
    if (!entries) return undefined;
    objects.set(outcome, entries);
  }
  if (objects.size === 0) return undefined;
  const finals = [...objects.values()].map((entries) => new Map(entries));
  const valuesOf = (name: string): (Expression | undefined)[] => finals.map((fields) => fields.get(name));
  return {
    names: [...new Set(finals.flatMap((fields) => [...fields.keys()]))],
    valuesOf,
    copiedField(name) {
      const [first, ...others] = valuesOf(name).map((value) => value && fieldOf(value));
      return others.every((other) => other === first) ? first : undefined;
    },
    computing: (names) =>
      rewrite(code, (node) => {
        const entries = objects.get(node);
        if (!entries) return undefined;
        const final = new Map(entries);
        const isNeeded = ([name, value]: Entry): boolean =>
          fieldOf(value) === undefined || (names.has(name) && final.get(name) === value);
        return objectOf(entries.filter(isNeeded));
      }),
  };
}
