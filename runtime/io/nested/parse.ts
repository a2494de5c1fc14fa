/** Whether JSON text may hold what `JSON.parse` would round or refuse. */
const BEYOND_PARSE = /\d{16}|NaN|Infinity/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:[\]{}]+/g;

function scalarOf(token: string): unknown {
  if (/^["tfn]/.test(token)) return JSON.parse(token);
  const value = Number(token);
  return /^-?\d+$/.test(token) && !Number.isSafeInteger(value) ? BigInt(token) : value;
}

/** Parses text that the lexer has checked, keeping whole numbers past 2^53 as bigints. */
function parseExactly(text: string): unknown {
  const open: unknown[][] = [];
  let items: unknown[] = [];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '[' || token === '{') {
      open.push(items);
      items = [];
    } else if (token === ']' || token === '}') {
      const inner = items;
      items = open.pop() ?? [];
      items.push(token === ']' ? inner : objectOf(inner));
    } else items.push(scalarOf(token));
  }
  return items[0];
}

function objectOf(keysAndValues: readonly unknown[]): object {
  const entries: [string, unknown][] = [];
  for (let at = 0; at < keysAndValues.length; at += 2)
    entries.push([keysAndValues[at] as string, keysAndValues[at + 1]]);
  return Object.fromEntries(entries);
}

/** The JavaScript value of text that is known to be JSON. */
export function parseJson(text: string): unknown {
  return BEYOND_PARSE.test(text) ? parseExactly(text) : JSON.parse(text);
}
