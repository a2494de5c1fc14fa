import { FuseframeError } from '../../../runtime/errors.ts';
import { checkBucketSize } from '../../../runtime/functions/datetime/buckets.ts';
import { isInterval, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import { columnsOf } from '../../ir/expression-tools.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { withDefaults } from '../spelling.ts';

const definition: ScalarFunction = {
  kind: 'scalar',
  name: 'time_bucket',
  takes: 'an interval, a timestamp, and perhaps the timestamp at which a bucket starts',
  arity: [2, 3],
  spell: withDefaults('', '', "TIMESTAMP '1970-01-01 00:00:00'"),
  resolve([size, ...times], use) {
    const fits =
      (isInterval(size.type) || size.type.kind === 'null') &&
      times.every(({ type }) => takesAs(type, types.timestamp, use));
    if (!fits) return undefined;
    if (columnsOf([size, ...times.slice(1)]).length > 0)
      throw new FuseframeError('INVALID_QUERY', 'The size and the origin of time_bucket must be constants.');
    if (size.kind === 'literal' && size.value !== null) checkBucketSize(Number(size.value));
    return { params: [size.type, types.timestamp, types.timestamp], type: types.timestamp, throws: true };
  },
  emit: nullPropagating((args, { block, hint }) => {
    const [size, time] = args;
    const zone = zoneOf(block);
    const origin = args.at(2)?.code ?? block.program.state('origin', js`dateToTimestamp(0, ${zone})`);
    const start = size.type.kind === 'yearMonthInterval' ? js`monthsBucketStart` : js`dayTimeBucketStart`;
    return block.const(hint, js`${start}(${time.code}, ${size.code}, ${origin}, ${zone})`);
  }),
};

export const timeBucket: Described = described(definition, {
  params: { size: 'interval', time: 'timestamp', 'origin?': 'timestamp' },
  constants: ['origin'],
  returns: 'timestamp',
  about:
    "The start of the timestamp's bucket. Buckets are `size` long, and one starts at `origin`, by default the start of 1970.",
  example: ["time_bucket(INTERVAL 20 MINUTES, TIMESTAMP '2027-01-02 17:45')", '2027-01-02 17:40:00'],
});
