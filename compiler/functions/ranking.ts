import { types } from '../../runtime/types.ts';
import { js } from '../emit/template.ts';
import type { RankingFunction } from './definition.ts';

export const ranking: readonly RankingFunction[] = [
  {
    kind: 'ranking',
    name: 'row_number',
    takes: 'no arguments',
    arity: [0, 0],
    resolve: () => ({ params: [], type: types.int, nullable: false }),
    emit: ({ row, partitionStart }) => js`${row} - ${partitionStart} + 1`,
  },
];
