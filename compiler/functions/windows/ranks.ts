import type { Expression } from 'estree';
import { type DataType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { type Frame, literal } from '../../ir/expression.ts';
import { wholeSetting } from '../constant-arguments.ts';
import type { WindowFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { inCapitals, withDefaults } from '../spelling.ts';
import type { WindowPosition, WindowSite } from './site.ts';

// The functions of a row's place in its partition.

const UP_TO_ROW: Frame = { unit: 'rows', start: -Infinity, end: 0 };

function ofPlace(
  name: string,
  type: DataType,
  compute: (position: WindowPosition, site: WindowSite) => Expression,
): WindowFunction {
  return {
    kind: 'window',
    name,
    takes: 'no arguments',
    arity: [0, 0],
    frame: () => UP_TO_ROW,
    resolve: (args) => ({ params: args.map((arg) => arg.type), type, nullable: false }),
    emit: (site) => ({ type, code: compute(site.position, site) }),
  };
}

const rowNumber = ofPlace('row_number', types.int, ({ row, partitionStart }) => js`${row} - ${partitionStart} + 1`);

const rank = ofPlace(
  'rank',
  types.int,
  ({ peersStart, partitionStart }) => js`${peersStart()} - ${partitionStart} + 1`,
);

const denseRank = ofPlace('dense_rank', types.int, ({ peerGroups }) => peerGroups());

const percentRank = ofPlace(
  'percent_rank',
  types.double,
  ({ peersStart, partitionStart: start, partitionEnd: end }) =>
    js`(${peersStart()} - ${start}) / Math.max(${end} - ${start} - 1, 1)`,
);

const cumeDist = ofPlace(
  'cume_dist',
  types.double,
  ({ peersEnd, partitionStart: start, partitionEnd: end }) => js`(${peersEnd()} - ${start}) / (${end} - ${start})`,
);

const BUCKETS = 'The number of buckets of ntile';

const ntile: WindowFunction = {
  ...ofPlace('ntile', types.int, ({ row, partitionStart, partitionEnd }, { block, call }) => {
    const buckets = wholeSetting(BUCKETS, call.args[0]);
    const rows = block.const('rows', js`${partitionEnd} - ${partitionStart}`);
    const size = block.const('bucket size', js`${rows} / ${buckets} | 0`);
    // This many buckets, the first ones, have one row more.
    const larger = block.const('larger', js`${rows} - ${size} * ${buckets}`);
    const place = block.const('place', js`${row} - ${partitionStart}`);
    return js`(${place} < ${larger} * (${size} + 1) ? ${place} / (${size} + 1) | 0 : (${place} - ${larger}) / ${size} | 0) + 1`;
  }),
  takes: 'a constant number of buckets',
  arity: [0, 1],
  settings: [0],
  lower: ([buckets = literal(1, types.int)]) => [literal(wholeSetting(BUCKETS, buckets, 1), types.long)],
  spell: withDefaults('1'),
};

function placed(definition: WindowFunction, about: string, result: string, args = ''): Described {
  const query = `SELECT ${definition.name}(${args}) OVER (ORDER BY x) AS r FROM VALUES (5), (5), (8), (9), (9) AS t(x)`;
  return described(definition, {
    about,
    params: args ? { buckets: 'int' } : {},
    example: [`SELECT sort_array(collect_list(r)) FROM (${query})`, result],
  });
}

export const ranks = [
  placed({ ...rowNumber, counts: 'rows' }, "The row's position in its partition, from 1.", '[1, 2, 3, 4, 5]'),
  placed(
    { ...rank, counts: 'rows and ties', spell: inCapitals },
    'One more than the number of rows that come before the row and its ties, so ties leave gaps.',
    '[1, 1, 3, 4, 4]',
  ),
  placed({ ...denseRank, counts: 'peer groups', spell: inCapitals }, 'Like `rank`, with no gaps.', '[1, 1, 2, 3, 3]'),
  placed(
    { ...percentRank, spell: inCapitals },
    "The share of the partition's other rows that come before the row and its ties.",
    '[0.0, 0.0, 0.5, 0.75, 0.75]',
  ),
  placed(
    { ...cumeDist, frame: () => ({ ...UP_TO_ROW, unit: 'range' }) },
    "The share of the partition's rows that come before the row or tie with it.",
    '[0.4, 0.4, 0.6, 1.0, 1.0]',
  ),
  placed(
    ntile,
    "The row's bucket, from 1, when its partition is cut into a constant number of `buckets` of nearly equal size. The larger come first.",
    '[1, 1, 2, 2, 3]',
    '3',
  ),
];
