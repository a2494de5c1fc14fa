// An outcome is `{ type, text }` or `{ error, message }`. Binary is given in hex, and all else is cast to a string.
import { rejection, sparkType } from '../compare/ours.js';
import { cut, queryOf } from './trials.js';

/** Spark's errors that depend on the arguments' types and not on their values. */
export const ABOUT_TYPES =
  /^(WRONG_NUM_ARGS|_LEGACY_ERROR_TEMP_1104|NON_FOLDABLE|DATATYPE_MISMATCH\.(UNEXPECTED_INPUT_TYPE|CAST_WITH|NON_FOLDABLE|\w*(DIFF|WRONG)_\w*TYPE|INVALID_ORDERING))/;
const MOST_TO_TRY_SINGLY = 6;

/** An outcome for each result of a trial. `run` gives them all, or one error, whose source is found by bisecting. */
async function outcomesOf(trial, run) {
  const count = trial.calls.length * trial.groups.length;
  const found = await run(trial);
  if (!found.error) return found;
  if (count === 1 || (ABOUT_TYPES.test(found.error) && !trial.hasMixedTypes)) return Array(count).fill(found);
  const outcomes = [];
  for (const part of cut(trial, count > MOST_TO_TRY_SINGLY ? Math.ceil(count / 2) : 1)) {
    outcomes.push(...(await outcomesOf(part, run)));
  }
  return outcomes;
}

function readCell(cell) {
  const [, type, hex] = /^(.*),(\w*)$/.exec(cell);
  if (hex === 'null') return { type, text: null };
  return { type, text: type === 'binary' ? hex : Buffer.from(hex, 'hex').toString() };
}

export function sparkOutcomes(spark, whole) {
  return outcomesOf(whole, async (trial) => {
    // Hex keeps the bytes that are not UTF-8, and has none of the separators.
    const cells = trial.calls.map((_, at) => `';', typeof(c${at}), hex(string(c${at}))`).join(', ');
    const { text, error, message } = await spark.print(`SELECT g, ${cells} FROM (${queryOf(trial)})`);
    if (error) return { error, message: message.slice(0, 200) };
    const rows = text.slice(2, -2).split('], [');
    return rows
      .map((row) => row.split(',;,'))
      .sort(([a], [b]) => a - b)
      .flatMap((row) => row.slice(1).map(readCell));
  });
}

/** Whether a value, or a part of it, is null where its type says that it cannot be. */
function hasStrayNull(value, type, nullable) {
  if (value === null || value === undefined) return !nullable;
  if (type.kind === 'array') return value.some((item) => hasStrayNull(item, type.element, type.containsNull));
  if (type.kind === 'struct')
    return type.fields.some((part) => hasStrayNull(value[part.name], part.type, part.nullable));
  if (type.kind !== 'map') return false;
  return [...value].some(
    ([key, item]) => hasStrayNull(key, type.key, false) || hasStrayNull(item, type.value, type.valueContainsNull),
  );
}

function runOurs({ typeName }, session, trial) {
  const frame = session.sql(queryOf(trial));
  const fields = frame.schema.fields.slice(1);
  const rows = frame
    .select((c) => ({
      g: c.g,
      ...Object.fromEntries(
        fields.flatMap(({ name }) => [
          [name, c[name]],
          [`${name}text`, c[name].cast('string')],
        ]),
      ),
    }))
    .collectSync();
  return rows
    .sort((a, b) => a.g - b.g)
    .flatMap((row) =>
      fields.map(({ name, type, nullable }) => ({
        type: sparkType(typeName(type)),
        text:
          type.kind === 'binary' && row[name]
            ? Buffer.from(row[name]).toString('hex').toUpperCase()
            : row[`${name}text`],
        hasStrayNull: hasStrayNull(row[name], type, nullable),
      })),
    );
}

export function ourOutcomes(product, session, whole) {
  return outcomesOf(whole, (trial) => {
    try {
      return runOurs(product, session, trial);
    } catch (error) {
      return rejection(error);
    }
  });
}
