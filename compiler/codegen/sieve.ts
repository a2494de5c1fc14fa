import type { Expression, Statement } from 'estree';
import { sameType } from '../../runtime/types.ts';
import { Block } from '../emit/block.ts';
import type { Loop } from '../emit/loop.ts';
import { joined } from '../emit/nodes.ts';
import { js, statements } from '../emit/template.ts';
import { isTrue } from '../emit/value.ts';
import { columnsOf } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import type { Row } from './row.ts';

/** The rows that are sieved at once. Their columns stay in the nearest cache. */
const SIEVE_ROWS = 1024;
const UNROLLED = 8;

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

/** Both ends of a range of 32-bit numbers in one comparison. */
function inRange(block: Block, row: Row, tests: readonly Expr[]): Expression | undefined {
  const bounds = tests.map(boundsOf).filter((each) => each !== undefined);
  if (bounds.length < tests.length) return undefined;
  const value = row.value(block, columnsOf(tests)[0]);
  const least = Math.max(-(2 ** 31), ...bounds.map(([low]) => low));
  const most = Math.min(2 ** 31 - 1, ...bounds.map(([, high]) => high));
  if (least > most || !(value.narrow === true || /^(int|date)$/.test(value.type.kind))) return undefined;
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
export function sieve({ loop, program }: Block, row: Row, stages: readonly (readonly Expr[])[]): void {
  const listed = loop.constant('listed', program.state('list', js`allocate(Int32Array, ${SIEVE_ROWS})`));
  const hints = ['from', 'until', 'count', 'at', 'next', 'bits'];
  const [from, until, count, at, next, bits] = hints.map((hint) => program.names.fresh(hint));
  const [first, ...later] = stages.map((tests) => testing(loop, row, tests));
  const listing = ({ before, bit }: typeof first): Statement[] =>
    statements`${before}; ${listed}[${count}] = i; ${count} = ${count} + ${bit} | 0;`;
  // The first stage sees every row, so it is unrolled, and stores only for those that pass.
  const unrolled = Array.from({ length: UNROLLED }).flatMap(
    (_, offset) =>
      statements`{ const i = ${at} + ${offset} | 0; ${first.before}; ${bits} = ${bits} << 1 | ${first.bit}; }`,
  );
  const passes = statements`
    let ${count} = 0, ${next} = ${from}, ${until} = Math.min(${from} + ${SIEVE_ROWS}, last);
    for (; (${next} + 32 | 0) <= ${until}; ${next} = ${next} + 32 | 0) {
      let ${bits} = 0;
      for (let ${at} = ${next}; ${at} < (${next} + 32 | 0); ${at} = ${at} + ${UNROLLED} | 0) { ${unrolled} }
      while (${bits} !== 0) {
        const ${at} = Math.clz32(${bits});
        ${listed}[${count}++] = ${next} + ${at};
        ${bits} &= 0x7fffffff >> ${at};
      }
    }
    for (let i = ${next}; i < ${until}; i++) { ${listing(first)} }
    ${later.flatMap(
      (stage) => statements`
        ${until} = ${count};
        ${count} = 0;
        for (let ${at} = 0; ${at} < ${until}; ${at}++) { const i = ${listed}[${at}]; ${listing(stage)} }`,
    )}`;
  loop.goesOver = (body, goesOn): Statement => {
    const more = (test: Expression): Expression => joined('&&', [test, goesOn]) ?? test;
    return statements`for (let ${from} = start | 0, last = end | 0; ${more(js`${from} < last`)}; ${from} += ${SIEVE_ROWS}) {
      ${passes};
      for (let ${at} = 0; ${more(js`${at} < ${count}`)}; ${at}++) { const i = ${listed}[${at}]; ${body} }
    }`[0];
  };
}
