import { FuseframeError } from '../../errors.ts';

/** Refuses bytes that break their format. `blame` adds the file and the place. */
export function check(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

/** A failure while decoding as our error. Decoders, ours and the libraries', throw plain errors at bad bytes. */
export function blame(file: string, where: string, cause: unknown): FuseframeError {
  if (cause instanceof FuseframeError) return cause;
  const isOurs = cause instanceof Error && cause.name === 'Error';
  const fault = isOurs ? cause.message.replace(/\.$/, '') : 'a length or an offset is out of range';
  return new FuseframeError('MALFORMED_FILE', `${file} is damaged in ${where}: ${fault}.`, { cause });
}

/** A column of a file, for what has to be said of its values. */
export class Site {
  readonly file: string;
  /** As `column "price"`. */
  readonly column: string;
  readonly #said = new Set<string>();
  readonly #unsaid: string[] = [];

  constructor(file: string, column: string) {
    this.file = file;
    this.column = `column ${JSON.stringify(column)}`;
  }

  /** The error for a value that its type cannot hold. */
  unfit(problem: string): FuseframeError {
    return new FuseframeError('INVALID_VALUE', `${this.file}, ${this.column}: ${problem}`);
  }

  refuseNull(): never {
    throw this.unfit('there is a null where the type allows none. Declare the type with a "?".');
  }

  /** Notes a warning, unless it has been noted before. */
  warn(message: string): void {
    if (this.#said.size < this.#said.add(message).size) this.#unsaid.push(`${this.file}, ${this.column}: ${message}`);
  }

  /** The warnings noted since the last call. They wait for it, so that a listener's error is not taken for damage. */
  takeWarnings(): string[] {
    return this.#unsaid.splice(0);
  }
}
