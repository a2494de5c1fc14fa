import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import { arrayType, containsKind, type DataType, isHeldAsObject, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { type Expr, literal } from '../../ir/expression.ts';
import { flagOf } from '../constant-arguments.ts';
import type { AggregateFunction } from '../definition.ts';
import { described } from '../description.ts';
import { spellPlain, spellWithinGroup } from '../spelling.ts';
import { isOrdered } from '../type-rules.ts';
import { soleKey } from './clauses.ts';
import { summarized } from './summarized.ts';

/** An aggregate that collects values, and the one that stands for it with `RESPECT NULLS`. */
function collecting(name: string, isSet: boolean): AggregateFunction[] {
  const withNulls = `${name} with nulls`;
  return [false, true].map((keepsNulls) => ({
    kind: 'aggregate',
    name: keepsNulls ? withNulls : name,
    takes: isSet ? 'any value but a map' : 'any value',
    arity: [1, 1],
    clauses: ['nulls'],
    lower: (args, { nulls }) => ({ name: nulls === 'respect' ? withNulls : name, args }),
    spellCall: (call) => spellPlain({ ...call, name }) + (call.nulls === 'respect' ? ' RESPECT NULLS' : ''),
    ofNoRows: (type: DataType): Expr => ({
      kind: 'call',
      name: 'array',
      args: [],
      type,
      nullable: false,
      throws: false,
    }),
    resolve: ([{ type }]) =>
      isSet && containsKind(type, 'map')
        ? undefined
        : { params: [type], type: arrayType(type, keepsNulls), nullable: false },
    accumulator: summarized({
      create: (_, { args }) => (isSet ? js`setSummary(${isHeldAsObject(args[0].type)})` : js`listSummary()`),
      createSliding: isSet ? (_, { args }): Expression => js`slidingSet(${isHeldAsObject(args[0].type)})` : undefined,
      skips: ([value]) => (keepsNulls ? undefined : value.isNull),
    }),
  }));
}

const [list, listWithNulls] = collecting('collect_list', false);
const [set, setWithNulls] = collecting('collect_set', true);

/** Its second argument says which of tied values it gives: -1 the least, 1 the greatest, 0 the first. */
const sidedMode: AggregateFunction = {
  kind: 'aggregate',
  name: 'mode with ties decided',
  takes: 'any value but a map',
  arity: [2, 2],
  settings: [1],
  resolve: ([{ type }, side]) =>
    isOrdered(type) || (side.kind === 'literal' && side.value === 0) ? { params: [type, side.type], type } : undefined,
  accumulator: summarized({
    create: ([side], { column }) => js`modeSummary(${isHeldAsObject(column.type)}, ${side})`,
    createSliding: ([side], { column }) => js`slidingMode(${isHeldAsObject(column.type)}, ${side})`,
  }),
};

const mode: AggregateFunction = {
  ...sidedMode,
  name: 'mode',
  arity: [0, 2],
  clauses: ['order'],
  lower(args, clauses) {
    const key = args.length === 0 ? soleKey('mode()', clauses) : undefined;
    if (!key && (clauses.order ?? clauses.distinct))
      throw new FuseframeError('INVALID_QUERY', 'mode of an argument takes neither DISTINCT nor WITHIN GROUP.');
    const side = key ? (key.descending ? 1 : -1) : flagOf('mode', args.at(1)) ? -1 : 0;
    return { name: sidedMode.name, args: [key?.expr ?? args[0], literal(side, types.int)] };
  },
  // Spark names the direction opposite to the one written.
  spellCall({ texts, order }) {
    if (order) return `mode()${spellWithinGroup(order[0].text, !order[0].descending)}`;
    return texts.at(1) === 'true' ? `mode()${spellWithinGroup(texts[0], true)}` : `mode(${texts[0]})`;
  },
};

export const collectForms = [listWithNulls, setWithNulls, sidedMode];

const ROWS = 'FROM VALUES (7), (NULL), (7), (9) AS t(x)';

export const collect = [
  described(list, {
    about: 'An array of the values, in the order of their rows. Nulls are left out unless `RESPECT NULLS` follows.',
    params: { x: 'any' },
    returns: '$x[]!',
    aliases: ['array_agg'],
    example: [`SELECT collect_list(x) ${ROWS}`, '[7, 7, 9]'],
  }),
  described(set, {
    about:
      'An array of the distinct values, in the order of their first rows. Nulls are left out unless `RESPECT NULLS` follows.',
    params: { x: 'any' },
    returns: '$x[]!',
    example: [`SELECT size(collect_set(x)) ${ROWS}`, '2'],
  }),
  described(mode, {
    about:
      'The most frequent value. A tie goes to any of them, or with `deterministic` to the least. `mode() WITHIN GROUP (ORDER BY x)` gives it to the first in that order.',
    params: { x: 'any', 'deterministic?': 'boolean' },
    returns: '$x',
    example: [`SELECT mode(x) ${ROWS}`, '7'],
  }),
];
