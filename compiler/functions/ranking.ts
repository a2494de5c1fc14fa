import { types } from '../../runtime/types.ts';
import { js } from '../emit/template.ts';
import type { RankingFunction } from './definition.ts';

function numbering(name: string, emit: RankingFunction['emit']): RankingFunction {
  return {
    kind: 'ranking',
    name,
    takes: 'no arguments',
    arity: [0, 0],
    resolve: () => ({ params: [], type: types.int, nullable: false }),
    emit,
  };
}

export const ranking: readonly RankingFunction[] = [
  numbering('row_number', ({ row, partitionStart }) => js`${row} - ${partitionStart} + 1`),
  {
    ...numbering('rank', ({ peersStart, partitionStart }) => js`${peersStart()} - ${partitionStart} + 1`),
    spell: () => 'RANK()',
  },
  { ...numbering('dense_rank', ({ peerGroups }) => peerGroups()), spell: () => 'DENSE_RANK()' },
];
