import { arrayType, type DataType, isHeldAsBigInt, isInterval, types } from '../../../runtime/types.ts';
import { UNIT_SIZES } from '../../../runtime/values/interval.ts';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import type { Described } from '../description.ts';
import { commonType, isIntegral, isTemporal } from '../type-rules.ts';
import { collectionFunction } from './collection-function.ts';

function unitStep(type: DataType): number | bigint {
  return isTemporal(type) ? UNIT_SIZES.day : isHeldAsBigInt(type) ? 1n : 1;
}

export const sequence: Described = collectionFunction({
  name: 'sequence',
  takes: 'whole numbers, or two dates or timestamps and perhaps an interval',
  params: {
    start: 'number | bigint | string | Date',
    stop: 'number | bigint | string | Date',
    'step?': 'number | bigint | string',
  },
  returns: 'Common<Widened<$start | $stop>>[]',
  about:
    'The whole numbers, dates or timestamps from `start` to `stop`, both included. The step is by default one, or one day, towards `stop`.',
  example: ['sequence(10, 3, -3)', '[10, 7, 4]'],
  resolve(args) {
    const given = args.map(({ type }) => (type.kind === 'unknown' ? types.long : type));
    const [ends, steps] = [given.slice(0, 2), given.slice(2)];
    const isOfTimes = ends.some(isTemporal) && steps.every(isInterval);
    const type = commonType(isOfTimes ? ends : given);
    if (!type || !(isOfTimes ? isTemporal(type) : isIntegral(type))) return undefined;
    return {
      params: [type, type, ...(isOfTimes ? steps : steps.map(() => type))],
      type: arrayType(type, false),
      throws: true,
    };
  },
  emit([start, stop, ...steps], { block }) {
    const { type } = start;
    const unit = unitStep(type);
    const step = steps.at(0)?.code ?? js`${start.code} <= ${stop.code} ? ${unit} : ${-unit}`;
    if (!isTemporal(type)) return js`wholeSequence(${start.code}, ${stop.code}, ${step})`;
    const run = type.kind === 'date' ? js`dateSequence` : js`timestampSequence`;
    const isMonths = steps.at(0)?.type.kind === 'yearMonthInterval';
    return js`${run}(${start.code}, ${stop.code}, ${step}, ${isMonths}, ${zoneOf(block)})`;
  },
});
