import { type DataType, type DecimalType, type IntervalType, isInterval, types } from '../../../runtime/types.ts';
import { powerOfTen } from '../../../runtime/values/decimal.ts';
import { UNIT_SIZES } from '../../../runtime/values/interval.ts';
import { asBigInt } from '../../emit/decimal.ts';
import { typeConstant } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { type CastRule, chained, type FindRule, partial, plain, ranged, through } from './steps.ts';
import { isIntegral } from '../type-rules.ts';

const parsed: CastRule = {
  throws: true,
  apply(code, { block, to, place }) {
    const intake = block.program.state('read interval', js`intakeOf(${typeConstant(block, to)}, ${place()})`);
    return { code: block.const('interval', js`${intake}(${code})`) };
  },
};

/** A count of the last unit, with a fraction only if that is seconds. It is null where it does not fit. */
export function intervalToDecimal(from: IntervalType, to: DecimalType, find: FindRule): CastRule | undefined {
  if (from.end !== 'second') return through(find, from, types.long, to);
  return partial((code, { block }) => js`fitDecimal(BigInt(${code}), 6, ${typeConstant(block, to)})`);
}

function orOverflow(rule: CastRule | undefined): CastRule | undefined {
  if (!rule?.nullable) return rule;
  return {
    throws: true,
    apply(code, site) {
      const result = rule.apply(code, site);
      if (result.isNull) site.block.add`if (${result.isNull}) throw overflow('decimal', ${site.place()});`;
      return { code: result.code };
    },
  };
}

/** A cast to an interval, or from one. As a whole number, an interval is a count of its last unit. */
export function castInterval(from: DataType, to: DataType, find: FindRule): CastRule | undefined {
  if (isInterval(to)) {
    const size = to.end === 'second' && from.kind === to.kind ? 1 : UNIT_SIZES[to.end];
    if (from.kind === to.kind) return plain((code) => (size === 1 ? code : js`${code} - (${code} % ${size})`));
    if (isIntegral(from)) return ranged((code) => js`Number(${code}) * ${size}`);
    if (from.kind === 'decimal')
      return ranged(
        (code) =>
          js`Number(divideHalfUp(${asBigInt({ type: from, code })} * ${BigInt(size)}, ${powerOfTen(from.scale)}))`,
      );
    return from.kind === 'string' ? parsed : undefined;
  }
  if (isInterval(from) && to.kind === 'decimal') return orOverflow(intervalToDecimal(from, to, find));
  if (!isInterval(from) || !isIntegral(to)) return undefined;
  if (to.kind === 'int64') return through(find, from, types.long, to);
  return chained(
    plain((code) => js`Math.trunc(${code} / ${UNIT_SIZES[from.end]}) + 0`),
    types.long,
    ranged((code) => code),
  );
}
