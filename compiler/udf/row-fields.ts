import type { BlockStatement, Identifier, Node, ObjectPattern, Statement, VariableDeclarator } from 'estree';
import { identifier } from '../emit/nodes.ts';
import { rewrite } from '../emit/tree.ts';
import type { Code } from '../ir/user-function.ts';
import { memberName, staticName } from './methods.ts';
import type { Reading } from './read.ts';
import { simplified } from './returns.ts';
import { boundMembers, writtenMembers } from './writes.ts';

const ROW = 'row#whole';

/** The variable that stands for a field of the row. */
export function fieldVariable(field: string): Identifier {
  return identifier(`${field}#field`);
}

/** The field for which a node stands, if it is such a variable. */
export function fieldOf(node: Node): string | undefined {
  return node.type === 'Identifier' && node.name.endsWith('#field') ? node.name.slice(0, -'#field'.length) : undefined;
}

export interface RowCode {
  readonly code: Code;
  /** The variables that hold the row, or what is left of it after destructuring, with the fields of each. */
  readonly rows: ReadonlyMap<string, readonly string[]>;
}

/** A callback's code as written, with the variable that holds its row. */
export function wholeRowCode({ body }: Reading, fields: readonly string[]): RowCode {
  const param = body.params.at(0);
  return { code: body.code, rows: new Map(param?.type === 'Identifier' ? [[param.name, fields]] : []) };
}

/** Rewrites a row callback to read its fields from variables, whether it says `r.x` or destructures. */
class FieldRewriter {
  readonly rows = new Map<string, readonly string[]>();
  /** Names that destructuring gives to fields, and that are never assigned again. */
  readonly #aliases = new Map<string, string>();
  readonly #reassigned: ReadonlySet<string>;
  /** Members that are written, or called with the row as `this`. */
  readonly #pinned: Set<Node>;

  constructor({ body, reassigned }: Reading) {
    this.#reassigned = reassigned;
    this.#pinned = new Set([...writtenMembers(body.code), ...boundMembers(body.code)]);
  }

  /** The field that `name` means on a row. An inherited name such as `toString` is none, unless a column has it. */
  #field(row: Node | null | undefined, name: string | undefined): string | undefined {
    const fields = row?.type === 'Identifier' ? this.rows.get(row.name) : undefined;
    if (!fields || name === undefined) return undefined;
    const isRest = fields !== this.rows.values().next().value;
    return fields.includes(name) || !(isRest || name in Object.prototype) ? name : undefined;
  }

  #destructure({ properties }: ObjectPattern, row: Identifier, isVar: boolean): VariableDeclarator[] | undefined {
    const names = properties.map((part) =>
      part.type === 'Property' ? this.#field(row, staticName(part.key, part.computed)) : '',
    );
    const rest = properties.find((part) => part.type === 'RestElement')?.argument;
    if (isVar || names.includes(undefined) || (rest?.type === 'Identifier' && this.#reassigned.has(rest.name)))
      return undefined;
    const taken = names.slice(0, rest ? -1 : undefined) as string[];
    if (rest?.type === 'Identifier')
      this.rows.set(rest.name, this.rows.get(row.name)?.filter((field) => !taken.includes(field)) ?? []);
    return properties.flatMap((part, at): VariableDeclarator[] => {
      if (part.type !== 'Property') return [];
      // A field is null, never undefined, so a default is never used.
      const id = part.value.type === 'AssignmentPattern' ? part.value.left : part.value;
      if (id.type !== 'Identifier' || this.#reassigned.has(id.name)) {
        return [{ type: 'VariableDeclarator', id, init: fieldVariable(taken[at]) }];
      }
      this.#aliases.set(id.name, taken[at]);
      return [];
    });
  }

  /** Takes apart the declarations that destructure a row. */
  expand(code: BlockStatement): BlockStatement {
    const expandStatement = (node: Node): Node | undefined => {
      if (node.type === 'ForStatement' || node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
        return { ...node, body: rewrite(node.body, expandStatement) };
      }
      if (node.type !== 'VariableDeclaration') return node.type.endsWith('Expression') ? node : undefined;
      const declarations = node.declarations.flatMap((part) => {
        if (part.id.type !== 'ObjectPattern' || part.init?.type !== 'Identifier' || !this.rows.has(part.init.name))
          return [part];
        return this.#destructure(part.id, part.init, node.kind === 'var') ?? [part];
      });
      return declarations.length > 0 ? { ...node, declarations } : { type: 'EmptyStatement' };
    };
    return rewrite(code, expandStatement);
  }

  replaceReads(code: BlockStatement): BlockStatement {
    return rewrite(code, (node) => {
      const read = node.type === 'ChainExpression' ? node.expression : node;
      const field =
        read.type === 'MemberExpression' && !this.#pinned.has(read)
          ? this.#field(read.object, memberName(read))
          : node.type === 'Identifier'
            ? this.#aliases.get(node.name)
            : undefined;
      return field === undefined ? undefined : fieldVariable(field);
    });
  }
}

function rewriteByField(reading: Reading, fields: readonly string[]): RowCode | undefined {
  const { params, code } = reading.body;
  const param = params.at(0) ?? identifier(ROW);
  if (params.length > 1 || (param.type !== 'Identifier' && param.type !== 'ObjectPattern')) return undefined;
  const body: Statement[] =
    code.type === 'BlockStatement' ? [...code.body] : [{ type: 'ReturnStatement', argument: code }];
  if (param.type === 'ObjectPattern') {
    const declarations: VariableDeclarator[] = [{ type: 'VariableDeclarator', id: param, init: identifier(ROW) }];
    body.unshift({ type: 'VariableDeclaration', kind: 'let', declarations });
  }
  const rewriter = new FieldRewriter(reading);
  rewriter.rows.set(param.type === 'Identifier' ? param.name : ROW, fields);
  const rewritten = rewriter.replaceReads(rewriter.expand({ type: 'BlockStatement', body }));
  return { code: simplified(rewritten), rows: rewriter.rows };
}

/** A query that is built anew for each run brings the same source and the same fields each time. */
const lastRewritten = new WeakMap<Reading, { key: string; code: RowCode | undefined }>();

/**
 * A row callback's code with a variable for each field that it reads. Where it uses the row as a whole, the row's
 * own variable is left in the code.
 */
export function fieldwiseCode(reading: Reading, fields: readonly string[]): RowCode | undefined {
  const key = JSON.stringify(fields);
  let last = lastRewritten.get(reading);
  if (last?.key !== key) lastRewritten.set(reading, (last = { key, code: rewriteByField(reading, fields) }));
  return last.code;
}
