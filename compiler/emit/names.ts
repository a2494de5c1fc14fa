import type { Identifier } from 'estree';
import * as runtime from '../../runtime/index.ts';
import { identifier } from './nodes.ts';

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield async of`;

const GLOBALS = `undefined NaN Infinity Math Number BigInt String Object Array Set Map Date
  Uint8Array Int32Array Float32Array Float64Array BigInt64Array`;

/** Names that templates use as they are. */
const FIXED = 'query sources bindings allocate clock batch start end last i part progress';

const RESERVED = new Set([...`${KEYWORDS} ${GLOBALS} ${FIXED}`.split(/\s+/), ...Object.keys(runtime)]);

const LONGEST_NAME = 40;

function camelCase(hint: string): string {
  if (hint.length <= LONGEST_NAME && /^[A-Za-z]\w*$/.test(hint)) return hint;
  const words = hint.match(/[A-Za-z0-9_]+/g) ?? ['value'];
  const name = words.map((word, at) => (at === 0 ? word : word[0].toUpperCase() + word.slice(1))).join('');
  return name
    .replace(/^_+(?=[A-Za-z])/, '')
    .replace(/^(?=\d)/, '_')
    .slice(0, LONGEST_NAME);
}

/** Gives out the identifiers of one generated module, so none can shadow another. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();

  /** Whether it is a keyword, or a name that generated code relies on. */
  static isReserved(name: string): boolean {
    return RESERVED.has(name);
  }

  /** A new identifier that resembles the hint, which may be any text. */
  fresh(hint: string): Identifier {
    const base = camelCase(hint);
    const separator = /\d$/.test(base) ? '_' : '';
    let count = this.#counts.get(base) ?? 1;
    let name = base;
    while (RESERVED.has(name) || this.#taken.has(name)) name = `${base}${separator}${++count}`;
    this.#counts.set(base, count);
    this.#taken.add(name);
    return identifier(name);
  }
}
