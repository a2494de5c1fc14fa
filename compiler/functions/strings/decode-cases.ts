import { FuseframeError } from '../../../runtime/errors.ts';
import { sameType, types } from '../../../runtime/types.ts';
import { equalOrBothNull } from '../../emit/compare.ts';
import { constantValue } from '../../emit/value.ts';
import { choice } from '../conditional/choices.ts';
import type { Overload } from '../overloads.ts';
import { commonType, comparisonType, isIntegral, isOpen } from '../type-rules.ts';

/** `decode(value, key, result, ..., default)`, which is a CASE in which null equals null. */
export const decodeCases: Overload = {
  resolve(args, { isSql }) {
    const isCompared = (at: number): boolean => at === 0 || (at % 2 === 1 && at < args.length - 1);
    const compared = args.filter((_, at) => isCompared(at)).map(({ type }) => type);
    const results = args.filter((_, at) => !isCompared(at));
    const hasDefault = args.length % 2 === 0;
    // Spark's missing default is a null string.
    const type = commonType([...results.map((result) => result.type), hasDefault ? types.null : types.string], isSql);
    const keyType = comparisonType(compared, isSql);
    if (!type || !keyType) return undefined;
    // Spark compares each pair in a type of its own.
    const pairs = compared
      .slice(1)
      .filter((key) => !isOpen(key))
      .map((key) => comparisonType([compared[0], key], isSql) ?? key);
    if (
      !isOpen(compared[0]) &&
      !pairs.every((pair) => sameType(pair, keyType)) &&
      ![...compared, keyType].every((each) => isIntegral(each) || isOpen(each))
    ) {
      throw new FuseframeError(
        'UNSUPPORTED',
        'decode with keys of different types is not supported. Cast them to one.',
      );
    }
    const nullable = !hasDefault || results.some((result) => result.nullable);
    return { params: args.map((_, at) => (isCompared(at) ? keyType : type)), type, nullable };
  },
  emit(site) {
    const { argument, lazyArgument, call } = site;
    const count = call.args.length;
    const value = argument(0);
    return choice(site, (block, choose) => {
      for (let at = 1; at + 1 < count; at += 2) {
        const test = equalOrBothNull(value, argument(at, block));
        block.add`if (${test}) { ${choose((chosen) => lazyArgument(at + 1, chosen))} }`;
      }
      return count % 2 === 0 ? lazyArgument(count - 1, block) : constantValue(null, call.type);
    });
  },
};
