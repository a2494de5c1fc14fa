/** Gives the present as a timestamp. */
export type Present = () => number;

/** The present of one run: `clock`, which gives milliseconds, is read when it is first needed and never again. */
export function presentOfRun(clock: () => number = Date.now): Present {
  let now: number | undefined;
  return () => (now ??= clock() * 1000);
}
