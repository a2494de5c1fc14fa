import { type DataType, isInterval, types } from '../../runtime/types.ts';
import { UNIT_SIZES } from '../../runtime/values/interval.ts';
import { typeConstant } from '../emit/nested.ts';
import { js } from '../emit/template.ts';
import { type CastRule, chained, type FindRule, plain, ranged, through } from './cast-steps.ts';
import { isIntegral } from './type-rules.ts';

const parsed: CastRule = {
  throws: true,
  apply(code, { block, to, place }) {
    const intake = block.program.state('read interval', js`intakeOf(${typeConstant(block, to)}, ${place()})`);
    return { code: block.const('interval', js`${intake}(${code})`) };
  },
};

/** A cast to an interval, or from one. As a whole number, an interval is a count of its last unit. */
export function castInterval(from: DataType, to: DataType, find: FindRule): CastRule | undefined {
  if (isInterval(to)) {
    const size = to.end === 'second' && from.kind === to.kind ? 1 : UNIT_SIZES[to.end];
    if (from.kind === to.kind) return plain((code) => (size === 1 ? code : js`${code} - (${code} % ${size})`));
    if (isIntegral(from)) return ranged((code) => js`Number(${code}) * ${size}`);
    return from.kind === 'string' ? parsed : undefined;
  }
  if (!isInterval(from) || !isIntegral(to)) return undefined;
  if (to.kind === 'int64') return through(find, from, types.long, to);
  return chained(
    plain((code) => js`Math.trunc(${code} / ${UNIT_SIZES[from.end]}) + 0`),
    types.long,
    ranged((code) => code),
  );
}
