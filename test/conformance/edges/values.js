// Edge values as SQL, by Spark's names for types.

export const quote = (text) => `'${text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`;
export const nullOf = (type) => `CAST(NULL AS ${type})`;

const words = (text) => text.split(' ');
const suffixed = (suffix, text) => words(text).map((digits) => digits + suffix);
const typed = (keyword, texts) => texts.map((text) => `${keyword} '${text}'`);
const cast = (type, text) => words(text).map((value) => `CAST('${value}' AS ${type})`);
const intervals = (units, texts) => texts.map((text) => `INTERVAL '${text}' ${units}`);

const PLAIN_TEXT = [
  '',
  ' ',
  'a',
  'ab',
  'Hello wORLD',
  '  a b  ',
  'a,b,,c,',
  'aaa',
  '😀',
  'a😀b𝒳c',
  'éßİǆ',
  'ｚ中',
  '12',
];
const ODD_TEXT = ['\ta\nb\u00a0', "it's \\ %_", '$1.*(', '-1.5e2', '{"a":[1,', '%zz+%41', 'null'];

/** For each type, the values that are safe as a size, and then the others. */
const POOLS = {
  boolean: [words('true false'), []],
  tinyint: [suffixed('Y', '0 1 -1 7'), suffixed('Y', '127 -128')],
  smallint: [suffixed('S', '0 1 -3 20'), suffixed('S', '32767 -32768')],
  int: [words('0 1 -1 2 -2 3 5 -7 12 16 21 33 64 256'), words('128512 2147483647 -2147483648')],
  bigint: [
    suffixed('L', '0 1 -1 2 -15 25'),
    suffixed('L', '4294967297 -1700000000123 9007199254740991 9223372036854775807 -9223372036854775808'),
  ],
  float: [suffixed('F', '0.0 1.0 -2.5 0.1'), [...suffixed('F', '3.4E38 1.0E-10'), ...cast('float', 'NaN -Infinity')]],
  double: [
    [...suffixed('D', '0.0 1.0 -1.0 0.5 2.5 -3.5 0.285 100.75'), ...cast('double', '-0.0 NaN')],
    [...suffixed('D', '1.0E7 -1.0E19 1.7E308 4.9E-324'), ...cast('double', 'Infinity -Infinity')],
  ],
  'decimal(7,2)': [cast('decimal(7,2)', '0 1 -1.5 2.5 0.05 -12.35'), cast('decimal(7,2)', '99999.99 -99999.99')],
  'decimal(30,10)': [
    cast('decimal(30,10)', '0 -2.5 0.0000000001 3.1415926535'),
    cast('decimal(30,10)', '99999999999999999999.9999999999 -12345678901234567.5'),
  ],
  string: [[...PLAIN_TEXT, ...ODD_TEXT].map(quote), []],
  binary: [typed('X', ['', '00', '61', '616263', 'F09F9880', 'FF80FE', '2061002C']), []],
  date: [
    typed('DATE', words('1970-01-01 1969-12-31 2024-02-29 2023-01-31 2021-01-03 2024-12-30 1900-03-01')),
    typed('DATE', words('0001-01-01 1582-10-10 9999-12-31')),
  ],
  timestamp: [
    typed('TIMESTAMP', [
      ...['1970-01-01 00:00:00', '1969-12-31 23:59:59.999999', '2024-02-29 12:00:00.5', '2023-12-31 23:59:59'],
      ...['2024-03-10 02:30:00', '2024-11-03 01:30:00.123456', '1883-11-18 00:07:08'],
    ]),
    typed('TIMESTAMP', ['0001-01-01 00:00:00', '9999-12-31 23:59:59']),
  ],
  'interval year to month': [intervals('YEAR TO MONTH', words('0-0 0-1 -1-11 100-6')), []],
  'interval day to second': [intervals('DAY TO SECOND', ['0 00:00:00', '1 02:03:04.5', '-0 00:00:00.000001']), []],
};

export const SIMPLE_TYPES = Object.keys(POOLS);

/** Text for a parameter of another type, to which it is coerced. */
const COERCED_TEXT = {
  number: ['1', ' 2 ', '-3', '2.7', '1e1', '', 'x', 'NaN', '0x1F'],
  time: ['2024-02-29', '2023-02-29', '2024-1-5 3:04:05.678', '2024', '2024-06-30T23:30:00-02:00', '', 'x'],
};

/** Text for the parameters whose names, after their function's, suggest a little language. The first match counts. */
const THEMES = [
  [/zone|tz$/i, ['UTC', 'America/New_York', 'Asia/Kolkata', 'Australia/Lord_Howe', '+05:30', 'PST', 'GMT-8', 'Mars']],
  [/json.* path/i, ['$', '$.a', '$.a[0]', '$.a[*].b', "$['a']", '$.*', '$[1]', '$..a', 'a', '$.']],
  [/json\w* (json|text|str)/i, ['{"a":[{"b":1.0},{"b":"😀\\n"}]}', '{"a":null,"a":1e2}', "{'a':1}", '[1,[2]]', '{} x']],
  [/url.* part/i, words('HOST PATH QUERY REF PROTOCOL FILE AUTHORITY USERINFO host')],
  [/url\w* (url|text|str)/i, ['http://u:p@H.com:80/a/../%7e?k=v&k=2#r', 'mailto:a@b', '//[::1]/?k', 'a b', '%F0%9F']],
  [/ (unit|field|part)|trunc /i, words('YEAR mm week quarter DAY hour second doy millisecond')],
  [
    /(date|time).* (format|pattern)/i,
    ['yyyy-MM-dd', 'd MMM yy', "EEEE 'at' h:mm a", 'y-M-d H:m:s.SSS', 'D Q XXX', 'YYYY'],
  ],
  [
    /(regexp|rlike|split).* (regex|pattern)/i,
    ['', '(a)|(b)', '\\s*', '.', '^|$', '(?i)[A-Z]+', '\\b', '[^a]', 'a*+', '('],
  ],
  [/to_(number|char) format/, words('999 000.00 9,999.99 S999.9 $99.9MI 99PR 9G999D99 .9 9.9.9')],
  [/to_number text/, ['12', '012.50', '1,234.5', '-1.5', '$1.5-', '<12>', ' 7 ', '.5']],
  [/to_binary format/, words('hex BASE64 utf-8 utf8')],
  [/(to_binary|unhex|unbase64) text/, ['61', 'F09f9880', 'abc', 'YQ==', 'YQ', 'Y Q\n==', 'YQ=a']],
  [/ replacement/i, ['$0$0', '$1', '\\$', '$', '$9', '\\']],
  [/ (charset|encoding)/i, words('UTF-8 utf-16 UTF-16LE UTF-32 US-ASCII ISO-8859-1 latin')],
];

/** The types between the angle brackets of a nested type. */
function partsOf(type) {
  return splitList(type.slice(type.indexOf('<') + 1, -1).replace(/[<>]/g, (mark) => (mark === '<' ? '[' : ']'))).map(
    (part) => part.replace(/[[\]]/g, (mark) => (mark === '[' ? '<' : '>')),
  );
}

/** The items of a list in SQL, up to its end or to the bracket that closes it. */
export function splitList(text) {
  const items = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/\br'[^']*'|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|./gsu)) {
    if (token === '(' || token === '[') depth++;
    if ((token === ')' || token === ']') && --depth < 0) break;
    if (token === ',' && depth === 0) items.push('');
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

function nestedValue(dice, type) {
  const parts = partsOf(type);
  const present = (part) => dice.pick(valuesOf(dice, part));
  const any = (part) => (dice.chance(0.2) ? nullOf(part) : present(part));
  if (type.startsWith('struct')) {
    const fields = parts.map((part) => /^(.*?):(.*)$/.exec(part)).map(([, name, of]) => `'${name}', ${any(of)}`);
    return `named_struct(${fields.join(', ')})`;
  }
  if (type.startsWith('map')) {
    const keys = dice.shuffled([...new Set(valuesOf(dice, parts[0]))]).slice(0, dice.between(1, 3));
    return `map(${keys.map((key) => `${key}, ${any(parts[1])}`).join(', ')})`;
  }
  // Drawn from a few, so that some repeat.
  const few = dice.several(3, 3, () => any(parts[0]));
  return `array(${dice.several(1, 5, () => dice.pick(few)).join(', ')})`;
}

/** Values of a type, none of them null. With `small`, none is large enough to exhaust memory as a size. */
export function valuesOf(dice, type, small) {
  if (type in POOLS) return small ? POOLS[type][0] : POOLS[type].flat();
  const kind = /^(array|map|struct)</.exec(type)?.[1];
  if (!kind) return type.startsWith('decimal') ? cast(type, '0 0.5 -0.25 0.95') : [nullOf(type)];
  const empty = kind === 'struct' ? [] : [`CAST(${kind}() AS ${type})`];
  return [...empty, ...dice.several(5, 5, () => nestedValue(dice, type))];
}

export const coercedText = (kind) => COERCED_TEXT[kind].map(quote);

export const themedText = (label) => THEMES.find(([pattern]) => pattern.test(label))?.[1].map(quote) ?? [];

/** Near misses of a string literal: cut short, in capitals, padded, and with an astral character inside. */
export function spoilt(literal) {
  if (!/^'[^\\']{2,}'$/.test(literal)) return [];
  const points = [...literal.slice(1, -1)];
  const text = points.join('');
  const astral = points.toSpliced(points.length >> 1, 0, '😀').join('');
  return [points.slice(0, -1).join(''), text.toUpperCase(), ` ${text} `, astral].map(quote);
}
