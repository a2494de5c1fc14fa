import { FuseframeError } from '../../errors.ts';
import { copied, textAt } from './copy.ts';
import type { JsonCursor } from './cursor.ts';
import { lenientCursor } from './members.ts';

/** Stands for `[*]`. */
const EVERY = -1;

/** A member's name, an index, or `EVERY`. */
type Step = string | number;

/** `raw` writes a string without its quotes, and `flat` writes an array's elements in its place. */
type Style = 'raw' | 'quoted' | 'flat';

/** Undefined for a path that finds nothing: a faulty one, or one with `.*`, which Spark accepts and never matches. */
function stepsOf(path: string): Step[] | undefined {
  if (!path.startsWith('$')) return undefined;
  const pattern =
    /([ \t-\r]*(?:\.\*|\['\*']))|\.(?=([ \t-\r]*))\2([^.[]+)|[ \t-\r]*\['(?=([ \t-\r]*))\4([^']+)']|\[(?:\*|[ \t-\r]*(\d+))]/y;
  const steps: Step[] = [];
  for (pattern.lastIndex = 1; /[^ \t-\r]/.test(path.slice(pattern.lastIndex));) {
    const [match, anyMember, , dotted, , bracketed, index] = (pattern.exec(path) ?? []) as (string | undefined)[];
    if (match === undefined || anyMember) return undefined;
    if (BigInt(index ?? 0) >= 2n ** 63n)
      throw new FuseframeError('INVALID_VALUE', `The index in ${match} is too large.`);
    steps.push(dotted ?? bracketed ?? (index === undefined ? EVERY : Number(index)));
  }
  return steps;
}

/** Follows a path through a value, adding the JSON of what it finds to `found`. Each method says whether it found any. */
class Walk {
  readonly #steps: readonly Step[];
  readonly #cursor: JsonCursor = lenientCursor();

  constructor(steps: readonly Step[]) {
    this.#steps = steps;
  }

  from(at: number, style: Style, found: string[], asBytes: boolean): boolean {
    const cursor = this.#cursor;
    const { token } = cursor;
    if (at === this.#steps.length) {
      if (token === '[' && style === 'flat') return this.#each(at, style, found, asBytes) > 0;
      found.push(token === 'string' && style === 'raw' ? textAt(cursor) : copied(cursor, asBytes));
      return true;
    }
    const step = this.#steps[at];
    if (token !== (typeof step === 'string' ? '{' : '[')) {
      cursor.skip();
      return false;
    }
    if (step === EVERY) return this.#every(at, style, found, asBytes);
    let isFound = false;
    if (typeof step === 'string') {
      while (cursor.next() !== '}') {
        if (isFound || cursor.token === 'null' || !cursor.isNamed(step)) cursor.skip();
        else isFound = this.from(at + 1, style, found, asBytes);
      }
      return isFound;
    }
    for (let index = 0; cursor.next() !== ']'; index++) {
      if (index !== step) cursor.skip();
      else isFound = this.from(at + 1, this.#steps.at(at + 1) === EVERY ? 'quoted' : style, found, asBytes);
    }
    return isFound;
  }

  /** How many of an array's elements the path finds something in. */
  #each(at: number, style: Style, found: string[], asBytes: boolean): number {
    let count = 0;
    while (this.#cursor.next() !== ']') if (this.from(at, style, found, asBytes)) count++;
    return count;
  }

  #every(at: number, style: Style, found: string[], asBytes: boolean): boolean {
    const items: string[] = [];
    const isDouble = this.#steps.at(at + 1) === EVERY;
    if (isDouble || style === 'quoted') {
      const count = this.#each(at + (isDouble ? 2 : 1), isDouble ? 'flat' : style, items, asBytes);
      found.push(`[${items.join()}]`);
      return count > 0;
    }
    // The outermost wildcard leaves a lone match out of brackets.
    const count = this.#each(at + 1, style === 'raw' ? 'quoted' : style, items, false);
    if (count > 0) found.push(count > 1 ? `[${items.join()}]` : items.join());
    return count > 0;
  }
}

/** Compiles a path for `get_json_object`. */
export function jsonPathReader(path: string): (json: string) => string | null {
  const steps = stepsOf(path);
  if (!steps) return () => null;
  const walk = new Walk(steps);
  const read = ({ token }: JsonCursor): string | null => {
    const found: string[] = [];
    if (token === 'end' || !walk.from(0, 'raw', found, true)) return null;
    return found.length === 1 ? found[0] : found.join(' ');
  };
  return (json) => lenientCursor().attempt(json, read);
}
