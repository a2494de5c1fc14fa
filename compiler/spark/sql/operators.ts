import { columnsOf } from '../../ir/expression-tools.ts';
import type { Attribute, Binding } from '../../ir/expression.ts';
import type {
  Aggregate,
  Distinct,
  Explode,
  Filter,
  Join,
  Limit,
  Plan,
  Project,
  Sort,
  Union,
  Window,
} from '../../ir/plan.ts';
import { aggregateText, overText, windowText } from './aggregates.ts';
import { orderText, sqlOf, whereText } from './expressions.ts';
import { cast, columnName, listOf } from './text.ts';

// Each operator that Spark runs, as a query in brackets. `from` is such a query, or a view, with the input's columns.

export type NativeNode = Aggregate | Distinct | Explode | Filter | Limit | Project | Sort | Window;

/** Spark counts a limit in 32 bits. */
const MOST_ROWS = 2 ** 31 - 1;

export function select(items: readonly string[], from: string, rest = ''): string {
  return `(SELECT ${listOf(items)} FROM ${from}${rest && ` ${rest}`})`;
}

/** Some columns, of which those in `made` are computed. */
function items(output: readonly Attribute[], made: readonly (readonly [Attribute, string])[] = []): string[] {
  const texts = new Map(made.map(([{ id }, text]) => [id, text]));
  const distinct = new Map(output.map((column) => [column.id, column]));
  return Array.from(
    distinct,
    ([id, column]) => (texts.has(id) ? `${texts.get(id) as string} AS ` : '') + columnName(column),
  );
}

const computed = (bindings: readonly Binding[]): [Attribute, string][] =>
  bindings.map(({ column, expr }) => [column, sqlOf(expr)]);

/** A column may use those before it, which takes a query for each layer. */
function projection({ columns, output }: Pick<Project, 'columns' | 'output'>, from: string): string {
  const usesEarlier = ({ expr }: Binding, at: number): boolean =>
    columnsOf([expr]).some(({ id }) => columns.slice(0, at).some(({ column }) => column.id === id));
  const cut = columns.findIndex(usesEarlier);
  if (cut < 0) return select(items(output, computed(columns)), from);
  const first = columns.slice(0, cut);
  const layer = select(
    [
      '*',
      ...items(
        first.map(({ column }) => column),
        computed(first),
      ),
    ],
    from,
  );
  return projection({ columns: columns.slice(cut), output }, layer);
}

function aggregation({ keys, functions, output }: Aggregate, from: string): string {
  const fresh = keys.filter(({ column, expr }) => expr.kind !== 'attribute' || expr.id !== column.id);
  const keyed = select(
    [
      '*',
      ...items(
        fresh.map(({ column }) => column),
        computed(fresh),
      ),
    ],
    from,
  );
  const made = functions.map((call) => [call.column, aggregateText(call)] as const);
  const names = keys.map(({ column }) => columnName(column));
  const all = [
    ...names,
    ...items(
      made.map(([column]) => column),
      made,
    ),
  ];
  // With no key it must still be an aggregate, and give one row.
  const grouped =
    keys.length > 0
      ? select(all, keyed, `GROUP BY ${names.join(', ')}`)
      : select([...all, 'count(*) AS `rows`'], keyed);
  return select(items(output), grouped);
}

/** Whether the rows are in the order of a sort. */
function isSorted(plan: Plan): boolean {
  const keepsOrder = /^(project|filter|map|flatMap|batch|explode|limit|distinct|shared)$/.test(plan.kind);
  return plan.kind === 'sort' || (keepsOrder && 'input' in plan && isSorted(plan.input));
}

/** Sorted rows with their rank in `over`. A shuffle delivers its blocks in any order, so their places go with them. */
function ranked(from: string, over = ''): string {
  return select(['*', `row_number() OVER (${over} ORDER BY \`place\`) AS \`nth\``], placed(from));
}

function placed(from: string): string {
  return select(['*', 'monotonically_increasing_id() AS `place`'], from);
}

function limit({ input, count, offset, output }: Limit, from: string): string {
  const isBounded = count + offset < MOST_ROWS;
  const clauses = `LIMIT ${isBounded ? count : 'ALL'} OFFSET ${offset}`;
  if (!isSorted(input) || (isBounded && input.kind === 'sort')) return select(items(output), from, clauses);
  if (isBounded) return select(items(output), placed(from), `ORDER BY \`place\` ${clauses}`);
  return select(items(output), ranked(from), `WHERE \`nth\` > ${offset}`);
}

function distinct({ input, keys, output }: Distinct, from: string): string {
  if (isSorted(input)) {
    const over = `PARTITION BY ${keys.map(sqlOf).join(', ') || 'true'}`;
    return select(items(output), ranked(from, over), 'WHERE `nth` = 1 ORDER BY `place`');
  }
  const ids = new Set(keys.map((key) => key.kind === 'attribute' && key.id));
  if (output.every(({ id }) => ids.has(id)))
    return select(items(output), from, `GROUP BY ${keys.map(sqlOf).join(', ')}`);
  const numbered = select(
    ['*', `row_number() OVER (${overText({ partitionBy: keys, orderBy: [] })}) AS \`nth\``],
    from,
  );
  return select(items(output), numbered, 'WHERE `nth` = 1');
}

export function operatorText(node: NativeNode, from: string): string {
  const { output } = node;
  switch (node.kind) {
    case 'project':
      return projection(node, from);
    case 'filter':
      return select(items(output), from, `WHERE ${whereText(node.predicates)}`);
    case 'explode': {
      const names = [node.position, node.element].map(columnName).join(', ');
      return select(
        items(output),
        from,
        `LATERAL VIEW ${node.outer ? 'OUTER ' : ''}posexplode(${sqlOf(node.array)}) item AS ${names}`,
      );
    }
    case 'aggregate':
      return aggregation(node, from);
    case 'distinct':
      return distinct(node, from);
    case 'window':
      return select(
        items(
          output,
          node.functions.map((call) => [call.column, windowText(call, node)]),
        ),
        from,
      );
    case 'sort': {
      const top = node.limit !== undefined && node.limit < MOST_ROWS ? ` LIMIT ${node.limit}` : '';
      return select(items(output), select(['*'], from, `ORDER BY ${orderText(node.keys)}${top}`));
    }
    case 'limit':
      return limit(node, from);
  }
}

const JOINS = { inner: 'INNER', left: 'LEFT', right: 'RIGHT', full: 'FULL', semi: 'LEFT SEMI', anti: 'LEFT ANTI' };

export function joinText({ type, keys, predicates, output }: Join, left: string, right: string): string {
  const equalities = keys.map((key) => `${sqlOf(key.left)} ${key.nullsMatch ? '<=>' : '='} ${sqlOf(key.right)}`);
  const condition = [...equalities, whereText(predicates)].join(' AND ');
  return select(items(output), `${left} ${JOINS[type as keyof typeof JOINS]} JOIN ${right} ON ${condition}`);
}

export function unionText({ inputs, output }: Union, froms: readonly string[]): string {
  const aligned = (columns: readonly Attribute[]): string[] =>
    output.map((column, at) => `${cast(columnName(columns[at]), column.type)} AS ${columnName(column)}`);
  return `(${froms.map((from, at) => select(aligned(inputs[at].output), from)).join(' UNION ALL ')})`;
}
