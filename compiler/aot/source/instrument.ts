import type { Node } from 'estree';
import { staticName } from '../../udf/methods.ts';
import type { Edit, MappedText } from './mapped-text.ts';
import { DEFAULT, type Site, type SourceModule, type Span, spanOf } from './module.ts';

// A function object does not tell where it was written, nor what it closes over. So a build runs each of the user's
// modules with calls that say so. They go to the `Probe` that has this name.

export const PROBE = '__fuseframe';

/** For each variable, a getter, and a setter if it is ever assigned. */
export type Scope = Readonly<Record<string, readonly [get: () => unknown, set?: (value: unknown) => unknown]>>;

/** What an instrumented module calls. A site is known by its position in the module's list. */
export interface Probe {
  /** Gives the module's top-level variables. */
  readonly top: (scope: Scope) => void;
  /** Notes a new closure, and gives it the name that it would have had. */
  readonly made: (fn: object, site: number, scope: Scope, name?: string) => object;
  readonly methods: (object: Record<string, object>, methods: readonly [string, number, Scope][]) => object;
  readonly ran: (site: number) => void;
  readonly meta: object;
  readonly load: (specifier: string) => Promise<unknown>;
}

function scopeCode(variables: readonly (readonly [name: string, isAssigned: boolean])[]): string {
  const entries = variables.map(
    ([name, isAssigned]) => `${name}: [() => ${name}${isAssigned ? `, ($$) => ${name} = $$` : ''}]`,
  );
  return `{ ${[...new Set(entries)].join(', ')} }`;
}

function closureCode(module: SourceModule, site: Site): string {
  return scopeCode(
    module.freeIn(site).flatMap((use) => {
      if (!use.variable || module.isTopLevel(use)) return [];
      return [[use.name, use.variable.references.some((each) => each.isWrite() && !each.init)] as const];
    }),
  );
}

/** The name that JavaScript gives a function which has none of its own. */
function impliedName(parent: Node | undefined): string | undefined {
  if (parent?.type === 'Property') return staticName(parent.key, parent.computed);
  const named =
    parent?.type === 'VariableDeclarator' ? parent.id : parent && 'left' in parent ? parent.left : undefined;
  return named?.type === 'Identifier' && parent?.type !== 'LogicalExpression' ? named.name : undefined;
}

/** A module's code with its calls to the probe. */
export function instrument(module: SourceModule): MappedText {
  const ids = new Map(Array.from(module.sites.keys(), (node, id) => [node, id]));
  const [opening, closing]: Edit[][] = [[], []];
  const insert = (at: number, text: string): unknown => opening.push({ start: at, end: at, text });
  const wrap = ({ start, end }: Span, before: string, after: string): void => {
    insert(start, before);
    closing.unshift({ start: end, end, text: after });
  };
  const described = (node: Node): string =>
    `${ids.get(node) as number}, ${closureCode(module, module.sites.get(node) as Site)}`;
  const hoist = (at: number, body: readonly Node[]): void => {
    for (const node of body.map((each) => ('declaration' in each ? (each.declaration as Node | null) : each)))
      if (node?.type === 'FunctionDeclaration' && (node.id as unknown))
        insert(at, `${PROBE}.made(${node.id.name}, ${described(node)});`);
  };

  insert(0, `var ${DEFAULT}; ${PROBE}.top(${scopeCode(Array.from(module.bindings.keys(), (name) => [name, false]))});`);
  // Parents come before their children.
  for (const [node, parent] of module.parents) {
    const span = spanOf(node);
    const site = parent && module.sites.get(parent);
    if (site?.node.body === node) {
      const call = `${PROBE}.ran(${ids.get(site.node) as number})`;
      if (node.type === 'BlockStatement') insert(span.start + 1, `${call};`);
      else wrap(span, `(${call}, `, ')');
    }
    const isDefault = parent?.type === 'ExportDefaultDeclaration' && module.bindings.has(DEFAULT);
    if (isDefault) wrap(span, `(${DEFAULT} = `, node.type.endsWith('Declaration') ? ');' : ')');
    if (node.type === 'Program') hoist(0, node.body);
    else if (node.type === 'BlockStatement') hoist(span.start + 1, node.body);
    else if (node.type === 'MetaProperty' && node.meta.name === 'import')
      opening.push({ ...span, text: `${PROBE}.meta` });
    else if (node.type === 'ImportExpression')
      opening.push({ start: span.start, end: span.start + 'import'.length, text: `${PROBE}.load` });
    else if (node.type === 'ObjectExpression') {
      const methods = node.properties.flatMap((each) => {
        const name = each.type === 'Property' && each.method ? staticName(each.key, each.computed) : undefined;
        return name === undefined ? [] : `[${JSON.stringify(name)}, ${described((each as { value: Node }).value)}]`;
      });
      if (methods.length > 0) wrap(span, `${PROBE}.methods(`, `, [${methods.join(', ')}])`);
    } else if (ids.has(node) && (node.type !== 'FunctionDeclaration' || isDefault)) {
      const isMethod =
        parent?.type === 'MethodDefinition' ||
        (parent?.type === 'Property' && (parent.method || parent.kind !== 'init'));
      const name = isDefault ? 'default' : (impliedName(parent) ?? '');
      if (!isMethod) wrap(span, `(${PROBE}.made(`, `, ${described(node)}, ${JSON.stringify(name)}))`);
    }
  }
  return module.code.slice(0, module.code.text.length, [...closing, ...opening]);
}
