import { FuseframeError } from '../../../runtime/errors.ts';
import { types } from '../../../runtime/types.ts';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { type Expr, literal, type SortKey } from '../../ir/expression.ts';
import { Numbering } from '../../ir/numbering.ts';
import type { AggregateFunction, Signature, Use } from '../definition.ts';
import { described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { spellPlain, spellSortKey } from '../spelling.ts';
import { isFloating, isOrdered } from '../type-rules.ts';
import { summarized } from './summarized.ts';

function signatureOf([value, ...rest]: readonly Expr[], use: Use): Signature | undefined {
  const type = value.type.kind === 'binary' ? value.type : types.string;
  const delimiter = rest.at(0)?.type ?? type;
  const fits = delimiter.kind === 'null' || (delimiter.kind === 'binary') === (type.kind === 'binary');
  return fits && takesAs(value.type, type, use) && takesAs(delimiter, type, use)
    ? { params: [type, type], type }
    : undefined;
}

/** Its arguments are the value, the delimiter, the directions of the keys, and the keys. */
const sorted: AggregateFunction = {
  kind: 'aggregate',
  name: 'listagg within group',
  takes: 'strings or binary, a constant delimiter of the same type, and sort keys that are no maps',
  arity: [4, Infinity],
  settings: [1, 2],
  needsWholePartition: true,
  resolve(args, use) {
    const [signature, others] = [signatureOf(args, use), args.slice(2).map(({ type }) => type)];
    return signature && others.every(isOrdered)
      ? { ...signature, params: [...signature.params, ...others] }
      : undefined;
  },
  accumulator: summarized({
    create: (settings) => js`sortedJoinSummary(${settings})`,
    items: (args) => [js`[${args.map(asElement)}]`],
    skips: ([value]) => value.isNull,
  }),
};

/** Equal texts must have equal keys, or it is not decided where the one that is kept goes. */
function checkDistinctOrder(value: Expr, order: readonly SortKey[]): void {
  const numbering = new Numbering();
  const forms = [
    value,
    ...(value.kind === 'call' && value.name === 'cast' && value.type.kind === 'string' ? value.args : []),
  ];
  const [{ expr }] = order;
  const isValue = order.length === 1 && forms.some((form) => numbering.of(form) === numbering.of(expr));
  if (isValue && !isFloating(expr.type) && expr.type.kind !== 'timestamp') return;
  throw new FuseframeError(
    'INVALID_QUERY',
    'listagg with DISTINCT can be ordered only by its own value, which must be no float, double or timestamp.',
  );
}

function directionOf({ descending, nullsLast }: SortKey): string {
  const letter = descending ? 'd' : 'a';
  return nullsLast ? letter.toUpperCase() : letter;
}

const definition: AggregateFunction = {
  kind: 'aggregate',
  name: 'listagg',
  takes: 'strings or binary, and a constant delimiter of the same type',
  arity: [1, 2],
  settings: [1],
  clauses: ['order'],
  lower([value, delimiter = literal(null, types.null)], { order, distinct }) {
    if (!order) return { name: 'listagg', args: [value, delimiter] };
    if (distinct) checkDistinctOrder(value, order);
    const directions = literal(order.map(directionOf).join(''), types.string);
    return { name: sorted.name, args: [value, delimiter, directions, ...order.map(({ expr }) => expr)] };
  },
  spellCall(call) {
    const keys = call.order?.map((key) => spellSortKey(key.text, key));
    const plain = spellPlain(keys ? { ...call, name: 'listagg' } : call, ['', 'NULL']);
    return keys ? `${plain} WITHIN GROUP (ORDER BY ${keys.join(', ')})` : plain;
  },
  resolve: signatureOf,
  accumulator: summarized({ create: (settings) => js`joinSummary(${settings})` }),
};

export const listaggForms = [sorted];

export const listagg = described(definition, {
  about: 'The strings joined by a constant `delimiter`, in the order of their rows or of `WITHIN GROUP (ORDER BY …)`.',
  params: { text: 'string', 'delimiter?': 'string' },
  constants: ['delimiter'],
  returns: 'string',
  aliases: ['string_agg'],
  example: [
    "SELECT listagg(x, '/') WITHIN GROUP (ORDER BY x DESC) FROM VALUES ('fig'), (NULL), ('pear') AS t(x)",
    'pear/fig',
  ],
});
