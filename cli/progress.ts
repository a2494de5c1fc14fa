import { basename } from 'node:path';
import type { FileBytes } from '../runtime/io/input/chunks.ts';
import type { Part } from '../runtime/io/parts/part.ts';
import { sizeText } from '../runtime/memory/sizes.ts';

/** Milliseconds between two drawings, and so before the first: a quick command shows none. */
const INTERVAL = 200;

const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** The place last read in the files of one table. */
interface Position {
  readonly name: string;
  readonly bytes: number;
  /** Unknown for a pipe. */
  readonly total: number | undefined;
}

/** The same bytes, with `onRead` told where each read ends. */
function observed(file: FileBytes, onRead: (end: number) => void): FileBytes {
  return {
    ...file,
    async *chunks() {
      let end = 0;
      for await (const chunk of file.chunks()) {
        onRead((end += chunk.length));
        yield chunk;
      }
    },
    async random() {
      const access = await file.random();
      return { size: access.size, read: (start, end) => access.read(start, end).finally(() => onRead(end)) };
    },
  };
}

function describe({ name, bytes, total }: Position): string {
  if (!total) return `${sizeText(bytes)}  ${name}`;
  const share = Math.min(bytes / total, 1);
  const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `[${bar}] ${String(Math.floor(share * 100)).padStart(3)}% of ${sizeText(total)}  ${name}`;
}

/** One line on standard error, which is redrawn while the command works and gone afterwards. */
class Progress {
  #timer: NodeJS.Timeout | undefined;
  #stage = '';
  #position: Position | undefined;
  #isDrawn = false;

  /** Does nothing unless standard error is a terminal. */
  start(): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.#timer = setInterval(() => this.#draw(), INTERVAL).unref();
  }

  /** Names what is being done from now on. */
  enter(stage: string): void {
    this.#stage = stage;
    this.#position = undefined;
  }

  /** Has the reading of a table's files move the bar. */
  follow(parts: readonly Part[]): void {
    if (!this.#timer) return;
    const sizes = parts.map(({ file }) => file.size ?? NaN);
    const total = sizes.reduce((sum, size) => sum + size, 0) || undefined;
    let passed = 0;
    parts.forEach((part, at) => {
      // The line must stay one line, and a name is not to steer the terminal.
      const name = basename(part.file.name).replace(/[^ -~]/gu, '?');
      const before = passed;
      passed += sizes[at] || 0;
      const file = observed(part.file, (end) => (this.#position = { name, bytes: before + end, total }));
      Object.assign(part, { file });
    });
  }

  /** Makes way for a message. */
  clear(): void {
    if (this.#isDrawn) process.stderr.write(CLEAR_LINE);
    this.#isDrawn = false;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.clear();
  }

  #draw(): void {
    const line = `${this.#stage} ${Math.floor(process.uptime())}s  ${this.#position ? describe(this.#position) : ''}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.#isDrawn = true;
  }
}

export const progress = new Progress();
