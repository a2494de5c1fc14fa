/** Spark's runner registers these, or a file makes them with CREATE FUNCTION. */
const USER_FUNCTIONS = /^(udf|udaf|udtf)/;

/**
 * The user function that our error says is missing. Nothing else is an excuse. Only the sentence
 * is read, not the excerpt of the query under it.
 */
export function missingFromLibrary({ error, message }) {
  if (error !== 'UNKNOWN_FUNCTION') return undefined;
  const name = /function named "([\w.]+)"/.exec(message.split('\n')[0])?.[1].toLowerCase() ?? '';
  return USER_FUNCTIONS.test(name) ? `${name}()` : undefined;
}
