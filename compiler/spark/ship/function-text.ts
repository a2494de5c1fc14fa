import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import type { Node, Program } from 'estree';
import { walk } from '../../emit/tree.ts';
import { memberName } from '../../udf/methods.ts';

/** A name that a function does not declare, where it is used. */
export interface FreeName {
  readonly name: string;
  /** The member that is read of it, if that is all. */
  readonly member: string | undefined;
}

/** A function's source, as an expression. */
export interface FunctionText {
  readonly isClass: boolean;
  readonly usesImportMeta: boolean;
  readonly free: readonly FreeName[];
  /** The expression, with some free names replaced. */
  rename(nameOf: (name: string) => string | undefined): string;
}

function parsed(text: string): Program | undefined {
  for (const sourceType of ['module', 'script'] as const) {
    try {
      return parse(text, { ecmaVersion: 'latest', sourceType, ranges: true }) as Program;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Reads what `toString` gives for a function, a class, a method or an accessor. Undefined for native code. */
export function readText(source: string): FunctionText | undefined {
  const asMember = `((holder) => holder.value ?? holder.get ?? holder.set)(((o) => ({}).constructor.getOwnPropertyDescriptor(o, ({}).constructor.getOwnPropertyNames(o)[0]))({ ${source} }))`;
  const whole = parsed(`(${source})`);
  const [text, program] = whole ? [`(${source})`, whole] : [asMember, parsed(asMember)];
  if (!program) return undefined;
  const parents = new Map<Node, Node | undefined>();
  walk(program, (node, parent) => parents.set(node, parent));
  const { globalScope } = analyze(program, { ecmaVersion: 2026, sourceType: 'module', fallback: 'iteration' });
  const nodes = [...new Set(globalScope?.through.map(({ identifier }) => identifier as Node & { name: string }))];
  const startOf = (node: Node): number => node.range?.[0] ?? 0;
  const shorthands = new Set(
    [...parents.keys()].filter((node) => node.type === 'Property' && node.shorthand).map(startOf),
  );
  return {
    isClass: /^class\b/.test(source) && whole !== undefined,
    usesImportMeta: [...parents.keys()].some((node) => node.type === 'MetaProperty' && node.meta.name === 'import'),
    free: nodes.map((node) => {
      const parent = parents.get(node);
      return {
        name: node.name,
        member: parent?.type === 'MemberExpression' && parent.object === node ? memberName(parent) : undefined,
      };
    }),
    rename: (nameOf) =>
      nodes
        .toSorted((a, b) => startOf(b) - startOf(a))
        .reduce((code, node) => {
          const [name, at] = [nameOf(node.name), startOf(node)];
          const key = shorthands.has(at) ? `${node.name}: ` : '';
          return name === undefined ? code : code.slice(0, at) + key + name + code.slice(node.range?.[1]);
        }, text),
  };
}
