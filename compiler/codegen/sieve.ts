import type { Expression, Statement } from 'estree';
import { sameType } from '../../runtime/types.ts';
import { Block } from '../emit/block.ts';
import type { Loop } from '../emit/loop.ts';
import { joined } from '../emit/nodes.ts';
import { js, statements } from '../emit/template.ts';
import { isTrue } from '../emit/value.ts';
import { keyFilterState } from '../functions/key-filter.ts';
import { columnsOf } from '../ir/expression-tools.ts';
import type { Attribute, Expr, Literal } from '../ir/expression.ts';
import type { Row } from './row.ts';

/** The rows that are sieved at once. Their columns stay in the nearest cache. */
const SIEVE_ROWS = 1024;

const isOne = (code: Expression): boolean => code.type === 'Literal' && code.value === 1;

/** A test as 0 or 1, with no branch. All its parts are safe to compute. */
function asBit(test: Expression): Expression {
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const [left, right] = [asBit(test.left), asBit(test.right)];
    return test.operator === '&&' ? js`${left} & ${right}` : js`${left} | ${right}`;
  }
  if (test.type === 'UnaryExpression' && test.operator === '!') return js`${asBit(test.argument)} ^ 1`;
  if (test.type === 'ConditionalExpression' && test.consequent.type === 'Literal' && test.consequent.value === false)
    return js`(${asBit(test.test)} ^ 1) & ${asBit(test.alternate)}`;
  const isLowestBit =
    test.type === 'BinaryExpression' &&
    test.operator === '===' &&
    isOne(test.right) &&
    test.left.type === 'BinaryExpression' &&
    test.left.operator === '&' &&
    isOne(test.left.right);
  return isLowestBit ? (test.left as Expression) : js`${test} | 0`;
}

/** The same for a test that is kept in a constant. */
function withoutBranches(statement: Statement): Statement {
  if (statement.type !== 'VariableDeclaration') return statement;
  const declarations = statement.declarations.map((each) => {
    const { init } = each;
    const inner = init?.type === 'UnaryExpression' && init.operator === '!' ? init.argument : init;
    const isTest = inner?.type === 'LogicalExpression' && inner.operator !== '??';
    return init && isTest ? { ...each, init: js`${asBit(init)} !== 0` } : each;
  });
  return { ...statement, declarations };
}

/** The least and the greatest whole number that passes, for a test of a column against constants. */
function boundsOf(test: Expr): [least: number, most: number] | undefined {
  if (test.kind !== 'call') return undefined;
  const [column, ...others] = test.args;
  const values = others.map((arg) => (arg.kind === 'literal' && sameType(arg.type, column.type) ? arg.value : null));
  if (column.kind !== 'attribute' || !values.every((value) => typeof value === 'number')) return undefined;
  const [first, second] = values;
  const bounds: Partial<Record<string, [number, number]>> = {
    '<': [-Infinity, first - 1],
    '<=': [-Infinity, first],
    '>': [first + 1, Infinity],
    '>=': [first, Infinity],
    between: [first, second],
  };
  return bounds[test.name];
}

/** The 32-bit numbers that pass some tests of one column, if they are a range. */
function rangeOf(tests: readonly Expr[]): [least: number, most: number] | undefined {
  const bounds = tests.map(boundsOf).filter((each) => each !== undefined);
  const least = Math.max(-(2 ** 31), ...bounds.map(([low]) => low));
  const most = Math.min(2 ** 31 - 1, ...bounds.map(([, high]) => high));
  return bounds.length === tests.length && least <= most ? [least, most] : undefined;
}

/** The array of a scanned column of 32-bit numbers that has no nulls. */
export type IntsOf = (column: Attribute) => Expression | undefined;

/** The call of the runtime that lists the rows which pass, where it has a loop for these tests. */
function listedByRuntime(
  loop: Loop,
  tests: readonly Expr[],
  intsOf: IntsOf,
  rest: readonly Expression[],
): Expression | undefined {
  const [test] = tests;
  const values = test.kind === 'call' && test.args[0]?.kind === 'attribute' ? intsOf(test.args[0]) : undefined;
  if (!values || test.kind !== 'call') return undefined;
  const range = rangeOf(tests);
  if (range) return js`listInRange(${values}, ${range[0]}, ${(range[1] - range[0]) | 0}, ${rest})`;
  if (test.name !== 'may match' || tests.length > 1) return undefined;
  const filter = keyFilterState(loop.program, Number((test.args[1] as Literal).value));
  return js`listMayMatch(${values}, ${loop.local('key bits', js`${filter}.bits`)}, ${rest})`;
}

/** Both ends of a range of 32-bit numbers in one comparison. */
function inRange(block: Block, row: Row, tests: readonly Expr[]): Expression | undefined {
  const range = rangeOf(tests);
  const value = range && row.value(block, columnsOf(tests)[0]);
  if (!range || !value || !(value.narrow === true || /^(int|date)$/.test(value.type.kind))) return undefined;
  const [least, most] = range;
  return asBit(isTrue({ ...value, code: js`${value.code} - ${least} >>> 0 <= ${most - least}` }));
}

/** The statements that test row `i`, and then the 0 or 1 that says whether it passed. */
function testing(loop: Loop, row: Row, tests: readonly Expr[]): { before: Statement[]; bit: Expression } {
  const block = new Block(loop);
  const bit =
    inRange(block, row, tests) ??
    tests.map((test) => asBit(isTrue(row.value(block, test, 'passes')))).reduce((a, b) => js`${a} & ${b}`);
  return { before: block.body.map(withoutBranches), bit };
}

/**
 * Has a scan's loop go over just the rows that pass some tests. Each stage lists the rows that pass it without a branch,
 * since one that the processor cannot foresee costs as much as ten tests. A stage of several tests reads one column.
 */
export function sieve({ loop, program }: Block, row: Row, stages: readonly (readonly Expr[])[], intsOf: IntsOf): void {
  const listed = loop.constant('listed', program.state('list', js`allocate(Int32Array, ${SIEVE_ROWS})`));
  const [from, until, count, at] = ['from', 'until', 'count', 'at'].map((hint) => program.names.fresh(hint));
  const listing = (tests: readonly Expr[]): Statement[] => {
    const { before, bit } = testing(loop, row, tests);
    return statements`${before}; ${listed}[${count}] = i; ${count} = ${count} + ${bit} | 0;`;
  };
  const [first, ...later] = stages;
  const call = listedByRuntime(loop, first, intsOf, [from, until, listed]);
  const passes = statements`
    let ${count} = 0, ${until} = Math.min(${from} + ${SIEVE_ROWS}, last);
    ${call ? statements`${count} = ${call} | 0;` : statements`for (let i = ${from}; i < ${until}; i++) { ${listing(first)} }`};
    ${later.flatMap(
      (tests) => statements`
        ${until} = ${count};
        ${count} = 0;
        for (let ${at} = 0; ${at} < ${until}; ${at}++) { const i = ${listed}[${at}]; ${listing(tests)} }`,
    )}`;
  loop.goesOver = (body, goesOn): Statement => {
    const more = (test: Expression): Expression => joined('&&', [test, goesOn]) ?? test;
    return statements`for (let ${from} = start | 0, last = end | 0; ${more(js`${from} < last`)}; ${from} += ${SIEVE_ROWS}) {
      ${passes};
      for (let ${at} = 0; ${more(js`${at} < ${count}`)}; ${at}++) { const i = ${listed}[${at}]; ${body} }
    }`[0];
  };
}
