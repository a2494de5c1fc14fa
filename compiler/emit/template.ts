import { parse } from 'acorn';
import type { BlockStatement, Expression, ExpressionStatement, ForStatement, Node, Statement } from 'estree';
import type { Constant } from '../ir/expression.ts';
import { constant } from './nodes.ts';

// Quasi-quotes. A template is parsed once, and its holes are filled with nodes, never with text: a string in a hole
// becomes a string literal. A list is spliced into the list that the hole stands in.

export type Hole = Node | Constant | readonly (Node | Constant)[];

type Fill = (holes: readonly Hole[]) => unknown;

function toNode(hole: Node | Constant): Node {
  return typeof hole === 'object' && hole !== null ? hole : constant(hole);
}

function holeIndex(node: Node): number | undefined {
  const inner = node.type === 'ExpressionStatement' ? node.expression : node;
  return inner.type === 'Identifier' && /^\$\d+$/.test(inner.name) ? Number(inner.name.slice(1)) : undefined;
}

// These run for every node of every query, so they are plain loops: `flatMap` and spreading took most of their time.

function compileList(items: readonly unknown[]): Fill | undefined {
  const fills = items.map(compile);
  if (!fills.some(Boolean)) return undefined;
  return (holes) => {
    const list: unknown[] = [];
    for (let at = 0; at < fills.length; at++) {
      const filled = fills[at]?.(holes) ?? items[at];
      if (Array.isArray(filled)) for (const item of filled) list.push(item);
      else list.push(filled);
    }
    return list;
  };
}

function compileNode(node: Record<string, unknown>): Fill | undefined {
  const keys = Object.keys(node).filter((key) => key !== 'start' && key !== 'end');
  const values = keys.map((key) => node[key]);
  const fills = values.map(compile);
  if (!fills.some(Boolean)) return undefined;
  return (holes) => {
    const copy: Record<string, unknown> = {};
    for (let at = 0; at < keys.length; at++) copy[keys[at]] = fills[at]?.(holes) ?? values[at];
    return copy;
  };
}

/** A function that copies a part of a template with its holes filled, or undefined if it has none. */
function compile(part: unknown): Fill | undefined {
  if (typeof part !== 'object' || part === null) return undefined;
  if (Array.isArray(part)) return compileList(part);
  const index = holeIndex(part as Node);
  if (index === undefined) return compileNode(part as Record<string, unknown>);
  return (holes) => (Array.isArray(holes[index]) ? holes[index].map(toNode) : toNode(holes[index] as Node));
}

const templates = new WeakMap<TemplateStringsArray, Fill>();

function instantiate(strings: TemplateStringsArray, holes: readonly Hole[], isExpression: boolean): unknown {
  let fill = templates.get(strings);
  if (!fill) {
    const text = strings.reduce((joined, piece, at) => `${joined}$${at - 1}${piece}`);
    // The loop around it lets a template say `continue` and `break`.
    const source = `for (;;) { ${isExpression ? `(${text})` : text} }`;
    const [loop] = parse(source, { ecmaVersion: 2023, allowReturnOutsideFunction: true }).body;
    const { body } = (loop as ForStatement).body as BlockStatement;
    const root = isExpression ? (body[0] as ExpressionStatement).expression : body;
    templates.set(strings, (fill = compile(root) ?? ((): unknown => root)));
  }
  return fill(holes);
}

/** An expression. */
export function js(strings: TemplateStringsArray, ...holes: readonly Hole[]): Expression {
  return instantiate(strings, holes, true) as Expression;
}

/** Statements. A hole that stands alone takes statements. */
export function statements(strings: TemplateStringsArray, ...holes: readonly Hole[]): Statement[] {
  return instantiate(strings, holes, false) as Statement[];
}
