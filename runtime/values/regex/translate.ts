import type { TextTest } from '../like.ts';
import { readCharacter, VERTICAL_SPACE } from './characters.ts';
import { PatternReader } from './reader.ts';

const LINE_END = '\\n\\r\\x85\\u2028\\u2029';
const NOT_IN_CRLF = '(?!(?<=\\r)\\n)';
const END_OF_TEXT = `(?=(?:\\r\\n|[${LINE_END}])?$)${NOT_IN_CRLF}`;
/** For Java a combining mark goes on with the word that it follows. */
const WORD = '(?:\\w|\\p{Mn}(?<=[\\p{L}\\p{Nd}]\\p{Mn}+))';
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`;

/** What Java means by each symbol, and what it means under a flag. */
const SYMBOLS: Readonly<Record<string, readonly [plain: string, flag?: string, flagged?: string]>> = {
  '.': [`[^${LINE_END}]`, 's', '[^]'],
  '^': ['^', 'm', `(?<=^|[${LINE_END}])(?!$)${NOT_IN_CRLF}`],
  $: [END_OF_TEXT, 'm', `(?=$|[${LINE_END}])${NOT_IN_CRLF}`],
  '\\A': ['^'],
  '\\Z': [END_OF_TEXT],
  '\\z': ['$'],
  '\\b': [BOUNDARY],
  '\\B': [`(?!${BOUNDARY})`],
  '\\R': [`\\r\\n|[${VERTICAL_SPACE}]`],
};

const DEEPEST_GROUP = 200;

/** A Java pattern in JavaScript's terms. It is found in the same texts. */
export interface Translation {
  /** For the `u` flag. */
  readonly source: string;
  /** By Java's numbers, with the whole match first. */
  readonly groups: readonly Group[];
  readonly mayMatchEmpty: boolean;
}

export interface Group {
  readonly name: string | undefined;
  /** Its number in JavaScript. */
  readonly index: number;
  /** The feature for which it may take other text than in Java, if there is one. */
  readonly doubt: string | undefined;
}

class Translator {
  readonly #reader: PatternReader;
  /** The name of each of Java's groups, in order. */
  readonly #groups: (string | undefined)[] = [];
  /** The groups that have surely matched by here. A reference to any other fails in Java, and matches in JavaScript. */
  readonly #matched: number[] = [];
  /** How each group around this place opens. */
  readonly #open: string[] = [];
  readonly #doubts = new Map<number, string>();
  #atomics = 0;
  /** How many characters have surely been matched by here. */
  #width = 0;
  /** How many alternations and lazy quantifiers there have been. They may prefer a shorter match. */
  #choices = 0;

  constructor(pattern: string) {
    this.#reader = new PatternReader(pattern);
  }

  translate(): Translation {
    const named = this.#alternatives();
    if (this.#reader.at(/^\)/)) throw this.#reader.invalid('a ) that closes nothing');
    // Numbered groups are faster, but their numbers are known only now.
    const opening = /\(\?<([ag]\d+)>/g;
    const order = ['g0', ...Array.from(named.matchAll(opening), ([, name]) => name)];
    return {
      source: named.replace(opening, '(').replace(/\\k<(\w+)>/g, (_, name: string) => `(?:\\${order.indexOf(name)})`),
      groups: [undefined, ...this.#groups].map((name, number) => ({
        name,
        index: order.indexOf(`g${number}`),
        doubt: this.#doubts.get(0) ?? this.#doubts.get(number),
      })),
      mayMatchEmpty: this.#width === 0,
    };
  }

  #alternatives(): string {
    const [before, width] = [this.#matched.length, this.#width];
    const branches: string[] = [];
    let least = Infinity;
    do {
      this.#width = width;
      this.#matched.length = before;
      let branch = '';
      while (!this.#reader.at(/^([|)]|$)/)) branch += this.#term();
      branches.push(branch);
      least = Math.min(least, this.#width);
    } while (this.#reader.take(/^\|/));
    if (branches.length > 1) this.#matched.length = before;
    this.#width = least;
    this.#choices += branches.length - 1;
    return branches.join('|');
  }

  #term(): string {
    const reader = this.#reader;
    const flags = reader.take(/^\(\?([a-zA-Z]*)-?([a-zA-Z]*)\)/);
    if (flags) {
      this.#setFlags(flags[1], flags[2]);
      return '';
    }
    const [before, width, choices, groups] = [this.#matched.length, this.#width, this.#choices, this.#groups.length];
    const atom = this.#atom();
    const repeat = reader.take(/^([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/);
    if (!repeat) return atom;
    const [, count, least, most, manner] = repeat;
    if (most && Number(most) < Number(least)) throw reader.invalid(`the backward count ${count}`);
    const mayBeEmpty = this.#width === width;
    const isOptional = /^(\?|\{0,1\})$/.test(count);
    if (!isOptional) this.#doubtRepetition(groups, mayBeEmpty, this.#choices > choices);
    if (count !== '+' && !(Number(least) > 0)) [this.#matched.length, this.#width] = [before, width];
    if (manner === '?') this.#choices++;
    if (isOptional && mayBeEmpty && manner !== '+') return manner === '?' ? `(?:|${atom})` : `(?:${atom}|)`;
    if (isOptional && mayBeEmpty) return this.#atomic(`${atom}|`);
    // Java does not go back into one repetition either.
    return manner === '+' ? this.#atomic(this.#atomic(atom) + count) : atom + count + manner;
  }

  /** Java ends a loop with an empty repetition, which JavaScript rejects, and keeps the groups of earlier ones. */
  #doubtRepetition(groupsBefore: number, mayBeEmpty: boolean, hasChoices: boolean): void {
    if (mayBeEmpty && hasChoices) this.#doubts.set(0, 'a repeated choice that can match nothing');
    if (mayBeEmpty) this.#doubt(groupsBefore, 'a repeated group that can match nothing');
    else this.#doubt(groupsBefore, 'a group that only some repetitions match', this.#matched);
  }

  #doubt(groupsBefore: number, feature: string, but: readonly number[] = []): void {
    for (let number = groupsBefore + 1; number <= this.#groups.length; number++) {
      if (!but.includes(number)) this.#doubts.set(number, feature);
    }
  }

  /** Something that a quantifier may follow. */
  #atom(): string {
    const reader = this.#reader;
    if (reader.at(/^\{\d+(,\d*)?\}/)) throw reader.unsupported('a count with nothing to repeat');
    const stray = reader.take(/^[*+?{]/);
    if (stray) throw reader.invalid(`a misplaced ${stray[0]}`);
    if (reader.at(/^\\b\{g/)) throw reader.unsupported('\\b{g}');
    const symbol = reader.take(/^([.^$]|\\[AZzbBR])/);
    if (symbol) {
      const [plain, flag, flagged = plain] = SYMBOLS[symbol[0]];
      if (symbol[0] === '.' || symbol[0] === '\\R') this.#width++;
      return `(?:${flag && reader.flags.includes(flag) ? flagged : plain})`;
    }
    if (reader.take(/^\(/)) return this.#group();
    if (reader.at(/^\\[1-9k]/)) return this.#reference();
    this.#width++;
    return readCharacter(reader);
  }

  #group(): string {
    const reader = this.#reader;
    const [outerFlags, before, width, groups] = [reader.flags, this.#matched.length, this.#width, this.#groups.length];
    const found = reader.take(/^(?:\?(?:<?[=!]|>|<([a-zA-Z][a-zA-Z\d]*)>|([a-zA-Z]*)-?([a-zA-Z]*):)|(?!\?))/);
    if (!found) throw reader.invalid('an unknown kind of group');
    const [opening, name, on = '', off = ''] = found as (string | undefined)[] as [string, string?, string?, string?];
    if (name && this.#groups.includes(name)) throw reader.invalid(`two groups named ${name}`);
    const number = opening === '' || name ? this.#groups.push(name) : undefined;
    this.#setFlags(on, off);
    if (this.#open.push(opening) > DEEPEST_GROUP) throw reader.unsupported(`groups more than ${DEEPEST_GROUP} deep`);
    const inner = this.#alternatives();
    if (!reader.take(/^\)/)) throw reader.invalid('a ( that is not closed');
    this.#open.pop();
    reader.flags = outerFlags;
    if (number !== undefined) {
      this.#matched.push(number);
      return `(?<g${number}>${inner})`;
    }
    if (opening.endsWith(':')) return `(?:${inner})`;
    if (opening === '?>') return this.#atomic(inner);
    this.#width = width;
    if (opening !== '?=') {
      this.#matched.length = before;
      this.#doubt(groups, 'a group in a lookbehind or a negative lookahead');
    }
    return `(?:(${opening}${inner}))`;
  }

  #reference(): string {
    const reader = this.#reader;
    const name = reader.take(/^\\k<(\w+)>/)?.[1];
    let number = name ? this.#groups.indexOf(name) + 1 : Number(reader.take(/^\\(\d)/)?.[1] ?? 0);
    if (number === 0) throw reader.invalid('a \\k that names no group before it');
    // Further digits count for as long as there is such a group.
    while (!name && number * 10 <= this.#groups.length) {
      const digit = reader.take(new RegExp(`^[0-${Math.min(9, this.#groups.length - number * 10)}]`));
      if (!digit) break;
      number = number * 10 + Number(digit[0]);
    }
    this.#refuseInLookbehind('a back reference');
    if (reader.flags.includes('i')) throw reader.unsupported('a back reference under (?i)');
    if (!this.#matched.includes(number))
      throw reader.unsupported('a back reference to a group that may not have matched');
    const doubt = this.#doubts.get(number);
    if (doubt) throw reader.unsupported(`a back reference to ${doubt}`);
    return `\\k<g${number}>`;
  }

  /** JavaScript has no atomic group, but never goes back into a lookahead. */
  #atomic(inner: string): string {
    this.#refuseInLookbehind('an atomic group or a possessive quantifier');
    const name = `a${++this.#atomics}`;
    return `(?:(?=(?<${name}>${inner}))\\k<${name}>)`;
  }

  /** JavaScript matches a lookbehind from right to left. */
  #refuseInLookbehind(feature: string): void {
    if (this.#open.some((opening) => /^\?<[=!]/.test(opening)))
      throw this.#reader.unsupported(`${feature} in a lookbehind`);
  }

  #setFlags(on: string, off: string): void {
    const reader = this.#reader;
    const other = /[^ims]/.exec(on + off);
    if (other) throw reader.unsupported(`the flag (?${other[0]})`);
    reader.flags = Array.from(reader.flags + on)
      .filter((flag) => !off.includes(flag))
      .join('');
  }
}

/** A pattern of `java.util.regex` as one of JavaScript. */
export function translateRegex(pattern: string): Translation {
  return new Translator(pattern).translate();
}

/** Whether a Java pattern is found anywhere in a text. */
export function regexTest(pattern: string): TextTest {
  const regex = new RegExp(translateRegex(pattern).source, 'u');
  return (text) => regex.test(text);
}
