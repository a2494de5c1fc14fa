import { keptState, type Task } from '../../workers/task.ts';
import type { ParserText } from '../cells/direct.ts';
import type { Tokenizer } from '../cells/format.ts';
import { Problems, type Tally } from '../cells/problems.ts';
import { addBatch, type Pass } from '../infer/batch.ts';
import { ColumnProfile, directionLike, type Gains, type Knowledge } from '../infer/profile.ts';
import { type Block, BlockReader, type Guessed } from './block.ts';
import { type PortableFile, restored } from './portable.ts';
import { keepSpecimens } from './specimens.ts';

// What a block teaches of a column's type depends on the blocks before it, and few teach anything. So a thread that
// reads ahead only checks that its block agrees with what is known, and counts.

/** The most strings that one block may add to the samples. It is quicker to read a block with more in its turn. */
export const MOST_SAMPLED = 2048;

export interface ProfileInput {
  readonly key: number;
  readonly file: PortableFile;
  readonly parser: ParserText | undefined;
  /** For each column. */
  readonly known: readonly Knowledge[];
  readonly block: Block;
}

export interface ProfileOutput extends Omit<Pass, 'isWhole'> {
  /** Undefined too if the block has something to teach. */
  readonly guessed: Guessed | undefined;
  readonly gains: readonly Gains[];
  readonly tally: Tally;
}

class ProfileShare {
  readonly #problems: Problems;
  readonly #tokenizer: Tokenizer;
  readonly #reader: BlockReader;
  readonly #profiles: readonly ColumnProfile[];
  #parser: ParserText | undefined;
  #directions: Parameters<typeof addBatch>[3] = [];

  constructor(sent: PortableFile) {
    keepSpecimens(sent);
    const file = restored(sent, () => this.#parser);
    this.#problems = new Problems(sent.name, sent.options.mode);
    this.#tokenizer = file.tokenizer(this.#problems);
    this.#reader = new BlockReader(sent, this.#tokenizer);
    this.#profiles = sent.names.map(() => new ColumnProfile(file, false));
  }

  check({ parser, known, block }: ProfileInput): ProfileOutput {
    const [tokenizer, profiles] = [this.#tokenizer, this.#profiles];
    if (parser?.code !== this.#parser?.code) {
      this.#parser = parser;
      const wanted = parser?.shapes.map((shape) => directionLike(shape, tokenizer.cells.capacity));
      this.#directions = tokenizer.direct?.(wanted ?? []) ?? [];
    }
    const gains = profiles.map((profile, at) => profile.assume(known[at]));
    let rows = 0;
    let last: Pass['last'];
    const guessed = this.#reader.attempt(block, (cells) => {
      last = addBatch(cells, cells.rows, profiles, this.#directions);
      rows += cells.rows;
      const sampled = gains.reduce((count, { strings }) => count + strings.length, 0);
      return sampled <= MOST_SAMPLED && profiles.every((profile, at) => profile.knows(known[at]));
    });
    const counted = profiles.map(({ values, hasNulls }, at) => ({ ...gains[at], values, hasNulls }));
    return { guessed, rows, last, gains: guessed ? counted : [], tally: this.#problems.take() };
  }
}

export const profileTask: Task<ProfileInput, ProfileOutput> = {
  module: 'io/blocks/profile-task',
  name: 'profileTask',
  run: (input) => keptState(input.key, () => new ProfileShare(input.file)).check(input),
};
