/** A function that any thread can run. Its input and output are copied as by `structuredClone`, but for shared arrays. */
export interface Task<Input, Output> {
  /** The path of its module within `runtime/`, with no ending. */
  readonly module: string;
  /** The name under which that module exports this task. */
  readonly name: string;
  readonly run: (input: Input) => Output;
}

const kept = new Map<number, unknown>();

/** What this thread keeps between tasks under a key from `keyFor`. */
export function keptState<State>(key: number, make: () => State): State {
  if (!kept.has(key)) kept.set(key, make());
  return kept.get(key) as State;
}

export function dropState(key: number): void {
  kept.delete(key);
}
