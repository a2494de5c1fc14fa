import { parse } from 'acorn';
import { generate } from 'astring';
import type { ArrowFunctionExpression, Expression, ExpressionStatement, FunctionExpression, Program } from 'estree';

export interface ParsedFunction {
  readonly program: Program;
  readonly node: ArrowFunctionExpression | FunctionExpression;
}

/** Each node notes the function's `source`, by which a source map finds where pasted code came from. */
function parseExpression(text: string, source?: string): { program: Program; root: Expression } | undefined {
  try {
    const program = parse(text, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      ranges: true,
      directSourceFile: source,
    }) as Program;
    return { program, root: (program.body[0] as ExpressionStatement).expression };
  } catch {
    return undefined;
  }
}

/** Parses what `toString` gives for an arrow, a function or a method. Native and bound functions have no source. */
export function parseFunction(source: string): ParsedFunction | undefined {
  const parsed = parseExpression(`(${source})`, source) ?? parseExpression(`({ ${source} })`);
  if (!parsed) return undefined;
  const { program, root } = parsed;
  const method = root.type === 'ObjectExpression' ? root.properties[0] : undefined;
  const node = method?.type === 'Property' ? method.value : root;
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' ? { program, node } : undefined;
}

const POSITIONS = new Set(['start', 'end', 'range', 'sourceFile']);

function outline(program: Program): string {
  return JSON.stringify(program, (key, value: unknown) =>
    POSITIONS.has(key) ? undefined : typeof value === 'bigint' ? value.toString() : value,
  );
}

/** Whether the printer writes this function back as it was read. It drops the brackets of `(a?.b).c`, for one. */
export function printsFaithfully({ program }: ParsedFunction): boolean {
  try {
    const again = parseExpression(generate(program));
    return again !== undefined && outline(again.program) === outline(program);
  } catch {
    return false;
  }
}
