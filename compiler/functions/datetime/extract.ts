import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import {
  type DataType,
  decimalType,
  INTERVAL_UNITS,
  type IntervalType,
  isInterval,
  typeName,
  types,
} from '../../../runtime/types.ts';
import { UNIT_SIZES } from '../../../runtime/values/interval.ts';
import type { Block } from '../../emit/block.ts';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import { quote } from '../../ir/suggest.ts';
import { constantText } from '../constant-arguments.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { CLOCK_FIELDS, DATE_FIELDS } from './fields.ts';

type FieldName = Exclude<keyof typeof DATE_FIELDS, 'weekday'> | keyof typeof CLOCK_FIELDS;

const SPELLINGS: Readonly<Record<FieldName, readonly string[]>> = {
  year: ['year', 'y', 'years', 'yr', 'yrs'],
  yearofweek: ['yearofweek'],
  quarter: ['quarter', 'qtr'],
  month: ['month', 'mon', 'mons', 'months'],
  weekofyear: ['week', 'w', 'weeks'],
  dayofmonth: ['day', 'd', 'days'],
  dayofweek: ['dayofweek', 'dow'],
  dayofweek_iso: ['dayofweek_iso', 'dow_iso'],
  dayofyear: ['doy'],
  hour: ['hour', 'h', 'hours', 'hr', 'hrs'],
  minute: ['minute', 'm', 'min', 'mins', 'minutes'],
  second: ['second', 's', 'sec', 'seconds', 'secs'],
};

const SECONDS = decimalType(8, 6);

interface Extraction {
  readonly from: DataType;
  readonly type: DataType;
  readonly read: (source: Expression, block: Block) => Expression;
}

function ofTime(name: FieldName): Extraction {
  if (name !== 'hour' && name !== 'minute' && name !== 'second')
    return { from: types.date, type: types.int, read: DATE_FIELDS[name] };
  const read: Extraction['read'] = (time, block) => {
    const whole = CLOCK_FIELDS[name](js`secondOfDayAt(${time}, ${zoneOf(block)})`);
    return name === 'second' ? js`${whole} * 1e6 + timestampFraction(${time})` : whole;
  };
  return { from: types.timestamp, type: name === 'second' ? SECONDS : types.int, read };
}

/** An interval has only the fields that its type names. */
function ofInterval(name: FieldName, from: IntervalType): Extraction | undefined {
  const at = INTERVAL_UNITS.findIndex((unit) => unit === SPELLINGS[name][0]);
  if (at < INTERVAL_UNITS.indexOf(from.start) || at > INTERVAL_UNITS.indexOf(from.end)) return undefined;
  const unit = INTERVAL_UNITS[at];
  const size = UNIT_SIZES[unit];
  if (unit === 'year' || unit === 'day') return { from, type: types.int, read: (code) => js`(${code} / ${size}) | 0` };
  const rest = (code: Expression): Expression => js`${code} % ${UNIT_SIZES[INTERVAL_UNITS[at - 1]]}`;
  if (unit === 'second') return { from, type: SECONDS, read: (code) => js`${rest(code)} + 0` };
  return { from, type: types.tinyint, read: (code) => js`(${rest(code)} / ${size}) | 0` };
}

function extraction(field: string, source: DataType): Extraction {
  const name = (Object.keys(SPELLINGS) as FieldName[]).find((each) => SPELLINGS[each].includes(field.toLowerCase()));
  const found = name && (isInterval(source) ? ofInterval(name, source) : ofTime(name));
  if (found) return found;
  throw new FuseframeError('INVALID_ARGUMENT', `A value of type ${typeName(source)} has no field ${quote(field)}.`);
}

const datePart: ScalarFunction = {
  kind: 'scalar',
  name: 'date_part',
  takes: 'the constant name of a field, and a date, a timestamp or an interval',
  arity: [2, 2],
  spell: ([field, source], _, name) => (name === 'date_part' ? undefined : `${name}(${field} FROM ${source})`),
  resolve([field, source], use) {
    const [written] = field.kind === 'call' && field.name === 'cast' ? field.args : [field];
    if (written.kind === 'literal' && written.value === null)
      return { params: [field.type, source.type], type: types.double };
    const text = constantText(field);
    if (text === undefined || !(isInterval(source.type) || takesAs(source.type, types.timestamp, use)))
      return undefined;
    const { from, type } = extraction(text, source.type);
    return { params: [types.string, from], type };
  },
  emit: nullPropagating(([, source], { block, call }) => {
    const text = constantText(call.args[0]);
    return text === undefined ? js`0` : extraction(text, source.type).read(source.code, block);
  }),
};

export const extractField: Described = described(datePart, {
  aliases: ['datepart', 'extract'],
  params: { field: 'string', source: 'timestamp' },
  constants: ['field'],
  returns: 'number',
  about:
    'A field of a date, a timestamp or an interval: `year`, `yearofweek`, `quarter`, `month`, `week`, `day`, `dow`, `dow_iso`, `doy`, `hour`, `minute`, or `second` with its fraction. SQL also has `EXTRACT(field FROM source)`.',
  example: ["date_part('second', '2027-01-02 17:45:09.5')", '9.500000'],
});
