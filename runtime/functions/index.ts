// Made by `npm run generate`: the helpers that a template names, and those that a built module may.
export { sketchedDecimal } from './aggregates/decimals.ts';
export { DistinctSketch } from './aggregates/distinct-sketch.ts';
export { histogramSummary } from './aggregates/histogram.ts';
export { RankedSummary, joinSummary, listSummary, sortedJoinSummary } from './aggregates/lists.ts';
export { NumberLists } from './aggregates/number-lists.ts';
export {
  percentileFrequency,
  percentileSummary,
  percentilesOf,
  slidingPercentile,
  weightedPercentileSummary,
} from './aggregates/percentiles.ts';
export { approximatePercentileSummary, slidingApproximatePercentile } from './aggregates/quantile-sketch.ts';
export { slidingMode, slidingSet } from './aggregates/sliding-tally.ts';
export { modeSummary, setSummary } from './aggregates/tally.ts';
export {
  arrayCompact,
  arrayElementAt,
  arrayFlatten,
  arrayInsert,
  arrayJoin,
  arrayRepeat,
  arraySlice,
  arraysZip,
} from './collections/arrays.ts';
export { mapFromArrays, mapFromEntries, mapFromText, mapsZip } from './collections/maps.ts';
export { AskingSort, arrayExtreme, arraySorted } from './collections/order.ts';
export { dateSequence, timestampSequence, wholeSequence } from './collections/sequences.ts';
export {
  arrayDistinct,
  arrayExcept,
  arrayIntersect,
  arrayPosition,
  arrayRemove,
  arrayUnion,
  arraysOverlap,
} from './collections/sets.ts';
export { MersenneTwister, arrayShuffle } from './collections/shuffle.ts';
export { dayTimeBucketStart, monthsBucketStart } from './datetime/buckets.ts';
export {
  dayOfYearOfDate,
  isoWeekOfDate,
  isoYearOfDate,
  lastDayOfMonth,
  makeDate,
  nextWeekday,
  quarterOfDate,
  shortDayName,
  shortMonthName,
  weekdayNamed,
  weekdayOfDate,
} from './datetime/calendar.ts';
export { timeFormatter } from './datetime/format.ts';
export { timeReader } from './datetime/read.ts';
export {
  addTimeUnits,
  makeTimestamp,
  monthsBetween,
  secondOfDayAt,
  shiftFromUtc,
  shiftToUtc,
  timeUnitsBetween,
  timestampOfCount,
  timestampToMicros,
  wholeMonthsBetween,
} from './datetime/timestamps.ts';
export { dateTruncation, timestampTruncation } from './datetime/truncate.ts';
export { crc32Of, md5Hex, sha1Hex, sha2Hex } from './hash/digests.ts';
export { murmurBytes, murmurDouble, murmurInt, murmurInt64, murmurLong } from './hash/murmur.ts';
export { doubleAsBits, floatAsBits, shortestBinary } from './hash/words.ts';
export { xxHashBytes, xxHashInt, xxHashInt64 } from './hash/xxhash.ts';
export { csvRecordReader, csvRecordWriter, schemaOfCsv } from './json/csv.ts';
export { schemaOfJson } from './json/infer.ts';
export { jsonArrayLength, jsonMembers, jsonObjectKeys } from './json/members.ts';
export { jsonPathReader } from './json/path.ts';
export { jsonReader } from './json/read.ts';
export { jsonWriter } from './json/write.ts';
export { bitCount, bitCountOfBinary, convertBase, hexToBinary, unsignedText } from './math/digits.ts';
export { GaussianRandom, randomUuid } from './math/random.ts';
export { nearestEven, roundDouble, roundWhole } from './math/rounding.ts';
export { SeededRandom } from './math/seeded-random.ts';
export { bucketOfWidth, factorialOf } from './math/whole.ts';
export { javaRegex } from './regex/java-regex.ts';
export { base64ToBytes, bytesToBase64, readBinary, tryReadBinary, writeBinary } from './strings/binary-text.ts';
export { bytesToText, checkedUtf8, textToBytes, validUtf8 } from './strings/charsets.ts';
export { textByteLength, textLength } from './strings/code-points.ts';
export { numberPatternWriter, numberWithPlaces } from './strings/decimal-format.ts';
export { textJoin } from './strings/joining.ts';
export { pictureReader, pictureWriter, tryPictureReader } from './strings/number-picture.ts';
export { textPad, textRepeat, textTrimEnd, textTrimStart } from './strings/padding.ts';
export { printfWriter } from './strings/printf.ts';
export { randomTexts } from './strings/random.ts';
export { textInitcap, textMask, textReplace, textSoundex, textTranslator } from './strings/rewriting.ts';
export { passesLuhn, textEditDistance, textLocate } from './strings/search.ts';
export {
  bytesOverlay,
  bytesSubstring,
  textOverlay,
  textPart,
  textSubstring,
  textUpToDelimiter,
} from './strings/slices.ts';
export { tryUrlDecoded, urlDecoded, urlEncoded } from './urls/form-encoding.ts';
export { urlPartReader } from './urls/parts.ts';
export { eitherNumber } from './user/choice.ts';
export { GroupColumns, countTaken, numbersIn, resultColumn, rowsTaken, typedIfNumbers } from './user/columns.ts';
export { functionFailed } from './user/failure.ts';
export { numberInSlice } from './user/numbers.ts';
export { rowsOf } from './user/rows.ts';
export { copyOfState, nextState, uncopyable } from './user/state.ts';
