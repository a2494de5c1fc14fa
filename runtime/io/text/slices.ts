/** From this length V8 makes a slice point into its parent, so one kept value would keep all of that alive. */
export const SHARED_SLICE = 13;

/** A slice that does not keep the text alive. */
export function ownSlice(text: string, start: number, end: number): string {
  const slice = text.slice(start, end);
  return slice.length < SHARED_SLICE ? slice : ` ${slice}`.slice(1);
}
