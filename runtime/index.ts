// Everything that generated code imports.

export { cachedColumns } from './built/cached.ts';
export { cachingQuery } from './built/caching-query.ts';
export { inPlace, rereadable } from './built/inputs.ts';
export { builtQuery, rowCountOf } from './built/query.ts';
export type * from './built/types.ts';
export { requireInterface } from './built/version.ts';
export { ColumnCopier } from './columns/copier.ts';
export { kindOf } from './columns/infer.ts';
export { tableSource } from './columns/memory-sources.ts';
export { listInRange, listMayMatch } from './columns/list-rows.ts';
export { RowBuffer } from './columns/row-buffer.ts';
export { staggered } from './columns/staggered.ts';
export { ranges } from './columns/source.ts';
export { FuseframeError } from './errors.ts';
export { noteHeld } from './memory/checks.ts';
export { Schema } from './schema.ts';
export { Partitions, presentRows } from './sort/partitions.ts';
export { ScoreHeaps } from './sort/score-heaps.ts';
export { sortRows } from './sort/sort-rows.ts';
export { TopRows } from './sort/top-rows.ts';
export { dictionaryWords, doubleWords, int64Words, intWords, stringWords, unknownWords } from './sort/words.ts';
export { DictionaryMemo } from './tables/dictionary-memo.ts';
export { fetchRows } from './tables/fetch-rows.ts';
export { GroupTable } from './tables/group-table.ts';
export { fetchGroups, hashesAhead } from './tables/look-ahead.ts';
export { Interner } from './tables/interner.ts';
export { JoinTable } from './tables/join-table.ts';
export { keyBits } from './tables/key-bits.ts';
export { StringsAhead } from './tables/strings-ahead.ts';
export { risingGroup } from './tables/rising-keys.ts';
export { recordsOf, wordsOf } from './tables/records.ts';
export { mixHash, scratchDouble, scratchInt64, scratchWords } from './tables/keys.ts';
export {
  invalidRow,
  invalidValue,
  isDate,
  isFieldList,
  isInt,
  isInt64,
  isList,
  isTimestamp,
  ownField,
} from './values/accept.ts';
export { binaryHex, decodeUtf8, encodeUtf8, wholeToBinary } from './values/binary.ts';
export { compareDoubles, compareStrings, compareUnknown, identityOf, sameUnknown } from './values/compare.ts';
export {
  dateFromText,
  dateText,
  dateToTimestamp,
  dayOfDate,
  exactTimestamp,
  monthOfDate,
  timestampFraction,
  timestampFromJs,
  timestampFromSeconds,
  timestampMillis,
  timestampSeconds,
  timestampText,
  timestampToDate,
  timestampToJs,
  yearOfDate,
} from './values/datetime.ts';
export {
  decimalJavaText,
  decimalText,
  decimalToDouble,
  divideHalfUp,
  doubleToDecimal,
  fitDecimal,
  parseDecimal,
} from './values/decimal.ts';
export { heldToJs, intakeOf } from './values/javascript.ts';
export { mapOf, partOfUnknown, sizeOfUnknown, valueForKey } from './values/nested.ts';
export { parseInterval } from './values/interval.ts';
export { likeTest } from './values/like.ts';
export { joinLimbs, limbOf } from './values/limbs.ts';
export { doubleToInt, doubleToInt64, int64ToFloat } from './values/narrow.ts';
export { doubleText, floatText } from './values/number-text.ts';
export { overflow } from './values/overflow.ts';
export { dateConstant, parseDate, parseTimestamp, timestampConstant } from './values/parse-datetime.ts';
export { parseBoolean, parseDouble, parseInt32, parseInt64 } from './values/parse.ts';
export { valueText } from './values/text.ts';
export { presentOfRun } from './values/clock.ts';
export { timeZoneNamed } from './values/time-zone.ts';
export { addDayTime, addMonths, addMonthsToTimestamp, microsBetween } from './values/time-arithmetic.ts';
export { refuseDeferred } from './values/results.ts';
export { patternCache } from './values/pattern-cache.ts';
export { regexTest } from './values/regex/translate.ts';
export * from './functions/index.ts';
