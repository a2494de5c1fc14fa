/** Functions that are part of the query language, and so no excuse. */
const LANGUAGE = /^(count|sum|avg|min|max|coalesce|grouping|grouping_id|range|explode|like|rlike)$/;
const LATER_TYPES =
  /\b(decimal|tinyint|smallint|binary|array|map|struct|interval|variant|timestamp_ntz|time|char|varchar)\b/i;

/**
 * The function or type of Spark's library that our error says is missing, if that is all it says. Only the sentence
 * is read, not the excerpt of the query under it.
 */
export function missingFromLibrary({ error, message }) {
  const [sentence] = message.split('\n');
  if (error === 'UNKNOWN_FUNCTION') {
    const name = /function [`'"]?([\w.]+)/i.exec(sentence)?.[1].toLowerCase();
    return name && !LANGUAGE.test(name) ? `${name}()` : undefined;
  }
  if (error === 'UNSUPPORTED' && /\b(type|literal)s?\b/i.test(sentence)) {
    return LATER_TYPES.exec(sentence)?.[1].toLowerCase();
  }
  return undefined;
}
