import type { PatternReader } from './reader.ts';

// The parts of a Java pattern that match one character.

/** The members of a JavaScript class, or a whole expression where one class cannot say it. */
type CharSet = { readonly members: string } | { readonly source: string };

export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

const SHORTHANDS: Readonly<Record<string, string>> = {
  d: '\\d',
  w: '\\w',
  s: ' \\t-\\r',
  h: ' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000',
  v: VERTICAL_SPACE,
};

const POSIX_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    ASCII: '\\x00-\\x7f',
    Alpha: 'a-zA-Z',
    Digit: '\\d',
    Alnum: 'a-zA-Z\\d',
    Punct: '!-\\/:-@\\[-`\\{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \\t',
    Cntrl: '\\x00-\\x1f\\x7f',
    XDigit: '\\da-fA-F',
    Space: SHORTHANDS.s,
  }),
);

const CONTROLS: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f', a: '\x07', e: '\x1b' };

function sourceOf(set: CharSet): string {
  return 'members' in set ? `[${set.members}]` : set.source;
}

function complement(set: CharSet): CharSet {
  return { source: 'members' in set ? `[^${set.members}]` : `(?:(?!${set.source})[^])` };
}

function union(sets: readonly CharSet[]): CharSet {
  const members = sets.flatMap((set) => ('members' in set ? [set.members] : []));
  if (members.length === sets.length) return { members: members.join('') };
  // A lookahead is never tried again, so sets that overlap cause no backtracking.
  return { source: `(?:(?=${sets.map(sourceOf).join('|')})[^])` };
}

function isKnownProperty(members: string): boolean {
  try {
    return new RegExp(members, 'u').unicode;
  } catch {
    return false;
  }
}

function property(reader: PatternReader, name: string): string {
  if (reader.flags.includes('i') && /Lower|Upper|Title|L[lut]$/.test(name))
    throw reader.unsupported(`\\p{${name}} under (?i)`);
  const category = /^(?:Is|gc=|general_category=)?([A-Z][a-z]?)$/.exec(name)?.[1];
  const binary = /^Is(Alphabetic|Ideographic|Letter|Lowercase|Uppercase|Punctuation|White_Space)$/.exec(name)?.[1];
  const script = /^(?:Is|sc=|script=)(\w+)$/.exec(name)?.[1];
  const members =
    POSIX_CLASSES.get(name) ??
    [category, binary, script && `sc=${script}`]
      .flatMap((each) => (each ? [`\\p{${each}}`] : []))
      .find(isKnownProperty);
  if (members === undefined) throw reader.unsupported(`the property \\p{${name}}`);
  return members;
}

/** An escape that stands for a set, such as `\d` or `\P{L}`, if one comes next. */
function readNamedSet(reader: PatternReader): CharSet | undefined {
  const found = reader.take(/^\\(?:([dwshv])|(p)(?:\{([^}]*)\}|(\w)))/i);
  if (!found) return undefined;
  const [letter, name] = found.filter(Boolean).slice(1) as [string, string?];
  const small = letter.toLowerCase();
  const set = { members: small === 'p' ? property(reader, name ?? '') : SHORTHANDS[small] };
  return letter === small ? set : complement(set);
}

/** One character, written as it is or escaped. */
function readChar(reader: PatternReader): string {
  const pair = reader.take(/^\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/);
  if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16));
  const hex = reader.take(/^\\(?:x[\da-fA-F]{2}|x\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}|u[\da-fA-F]{4})/);
  if (hex) return String.fromCodePoint(parseInt(hex[0].replace(/[\\xu{}]/g, ''), 16));
  const octal = reader.take(/^\\0([0-3][0-7]{2}|[0-7]{1,2})/);
  if (octal) return String.fromCharCode(parseInt(octal[1], 8));
  const control = reader.take(/^\\(?:c([ -~])|[tnrfae])/);
  if (control) return control[1] ? String.fromCharCode(control[1].charCodeAt(0) ^ 64) : CONTROLS[control[0][1]];
  const plain = reader.take(/^(?:[^\\]|\\[^a-zA-Z\d])/u)?.[0];
  if (plain !== undefined) return plain.replace(/^\\/, '');
  const escape = reader.take(/^\\./)?.[0];
  if (escape === undefined) throw reader.invalid('an unexpected end');
  throw /[NXG]/.test(escape) ? reader.unsupported(escape) : reader.invalid(`the faulty escape ${escape}`);
}

function readMember(reader: PatternReader): CharSet {
  // There Java takes it for the vertical tab alone.
  if (reader.at(/^\\v-/)) throw reader.unsupported('\\v at the start of a range');
  const set = readSet(reader);
  if (set) return set;
  const low = readChar(reader);
  const high = reader.take(/^-(?![[\]])/) ? readChar(reader) : low;
  if ((high.codePointAt(0) ?? 0) < (low.codePointAt(0) ?? 0)) throw reader.invalid(`the backward range ${low}-${high}`);
  return { members: reader.range(low, high) };
}

/** What follows the `[` of a class. A `]` that comes first stands for itself. */
function readClass(reader: PatternReader): CharSet {
  const isNegated = reader.take(/^\^/) !== undefined;
  const sides: CharSet[] = [];
  do {
    if (reader.at(sides.length > 0 ? /^[&\]]/ : /^&&/)) throw reader.unsupported('&& with nothing on one side');
    const sets = [readMember(reader)];
    while (!reader.at(/^(\]|&&)/)) sets.push(readMember(reader));
    sides.push(union(sets));
  } while (reader.take(/^(\]|&&)/)?.[0] === '&&');
  const set = sides.reduce((a, b) => ({ source: `(?:(?=${sourceOf(a)})${sourceOf(b)})` }));
  return isNegated ? complement(set) : set;
}

function readSet(reader: PatternReader): CharSet | undefined {
  return reader.take(/^\[/) ? readClass(reader) : readNamedSet(reader);
}

/** A class, or a single character. */
export function readCharacter(reader: PatternReader): string {
  const set = readSet(reader);
  if (set) return sourceOf(set);
  const char = readChar(reader);
  const members = reader.range(char, char);
  return members.length === 1 ? members : `[${members}]`;
}
