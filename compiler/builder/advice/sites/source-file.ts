import type { ParserPlugin } from '@babel/parser';
import type { Variable } from 'eslint-scope';
import type { CallExpression, MemberExpression, Node, Position, Program } from 'estree';
import QuickLRU from 'quick-lru';
import { isFunction, walk } from '../../../emit/tree.ts';
import { scopesOf } from '../../../udf/scopes.ts';
import type { Place } from './stack.ts';

/** What a frame of the stack can point at. */
export type Site = CallExpression | MemberExpression;

/** TypeScript's nodes that leave a value as it is. */
export const CASTS = /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/;

function uncast(node: Node): Node {
  return CASTS.test(node.type) && 'expression' in node ? uncast(node.expression as Node) : node;
}

/** The name that is called or read. */
export function nameNode(site: Site): Node | undefined {
  const named = site.type === 'MemberExpression' ? site : uncast(site.callee);
  if (named.type === 'MemberExpression') return named.computed ? undefined : named.property;
  return named.type === 'Identifier' ? named : undefined;
}

export function nameOf(site: Site): string {
  const node = nameNode(site);
  return node?.type === 'Identifier' ? node.name : '';
}

const before = ({ line, column }: Position): Position => ({ line, column: column - 1 });

/** Where a frame may point: at either end of the name, or for a member at its dot or the token before that. */
function positionsOf(site: Site): Position[] {
  const name = nameNode(site)?.loc;
  if (!name) return [];
  const object = site.type === 'MemberExpression' ? site.object : undefined;
  if (!object?.loc) return [name.start, name.end];
  return [name.start, before(name.start), object.type === 'Identifier' ? object.loc.start : before(object.loc.end)];
}

/** A user's module, as it is on the disk. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  /** The operands of `&&` that have been columns, and whether each was surely a condition. */
  readonly operands = new Map<Node, boolean>();
  readonly #parents = new Map<Node, Node | undefined>();
  readonly #variables = new Map<Node, Variable>();
  readonly #sites = new Map<string, Site>();

  constructor(path: string, text: string, program: Program) {
    this.path = path;
    this.text = text;
    walk(program, (node, parent) => {
      this.#parents.set(node, parent);
      if (node.type === 'CallExpression' || node.type === 'MemberExpression') this.#index(node);
    });
    for (const variable of scopesOf(program).scopes.flatMap(({ variables }) => variables))
      for (const name of [...variable.identifiers, ...variable.references.map((use) => use.identifier)])
        this.#variables.set(name as Node, variable);
  }

  /** A call comes before its own member. */
  #index(site: Site): void {
    for (const { line, column } of positionsOf(site))
      if (!this.#sites.has(`${line}:${column}`)) this.#sites.set(`${line}:${column}`, site);
  }

  siteAt({ line, column }: Place): Site | undefined {
    return this.#sites.get(`${line}:${column}`);
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  functionAround(node: Node): Node | undefined {
    const parent = this.parentOf(node);
    return parent && !isFunction(parent) ? this.functionAround(parent) : parent;
  }

  variableOf(node: Node): Variable | undefined {
    return this.#variables.get(node);
  }

  textOf(node: Node): string {
    return this.text.slice(...(node.range ?? [0, 0]));
  }
}

/** A longer file is a bundle, whose source has been run before. */
const LONGEST = 256 * 1024;

/** Reading a pipe, such as `/dev/stdin`, would take the program's input or wait for it. */
const isSource = (stats: { isFile(): boolean; readonly size: number }): boolean =>
  stats.isFile() && stats.size <= LONGEST;

/** Node drops a byte order mark before it counts columns. */
const read = (host: NodeJS.Process, path: string): string =>
  host
    .getBuiltinModule('fs')
    .readFileSync(path, 'utf8')
    .replace(/^\uFEFF/, '');

/** Lines this long are a minifier's, which turns an `if` into `&&` and a variable into its value. */
const MINIFIED_LINE = 400;

function parse(host: NodeJS.Process, path: string): SourceFile | undefined {
  const text = read(host, path);
  if (text.length > MINIFIED_LINE * text.trim().split('\n').length) return undefined;
  // Acorn reads no TypeScript. This is loaded only here, so that it is in no bundle and most programs never pay for it.
  const require = host.getBuiltinModule('module').createRequire(import.meta.url);
  const babel = require('@babel/parser') as typeof import('@babel/parser');
  const plugins: ParserPlugin[] = [['estree', { classFeatures: true }], 'decorators-legacy'];
  if (/\.[cm]?tsx?$/.test(path)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(path)) plugins.push('jsx');
  const options = { plugins, ranges: true, attachComment: false, errorRecovery: true };
  const { program } = babel.parse(text, { ...options, sourceType: 'module' });
  return new SourceFile(path, text, program as unknown as Program);
}

/** The text of a place's line up to it, which costs far less than parsing. */
export function textBefore(host: NodeJS.Process, { file, line, column }: Place): string {
  return isSource(host.getBuiltinModule('fs').statSync(file))
    ? read(host, file).split('\n')[line - 1].slice(0, column)
    : '';
}

const files = new QuickLRU<string, SourceFile | undefined>({ maxSize: 16 });

/** Undefined for a file that cannot be parsed, which is not tried again until it changes. */
export function sourceFile(host: NodeJS.Process, path: string): SourceFile | undefined {
  const stats = host.getBuiltinModule('fs').statSync(path, { throwIfNoEntry: false });
  if (!stats || !isSource(stats)) return undefined;
  const key = `${path} ${stats.size} ${stats.mtimeMs}`;
  try {
    if (!files.has(key)) files.set(key, parse(host, path));
  } catch {
    files.set(key, undefined);
  }
  return files.get(key);
}
