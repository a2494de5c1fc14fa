let spent;

/** Runs the part of an engine's module that takes its tables in, so that making the data is not counted as loading it. */
export async function loading(load) {
  const start = performance.now();
  const loaded = await load();
  spent = (spent ?? 0) + performance.now() - start;
  return loaded;
}

/** The milliseconds spent in `loading`, if it was used. */
export const loadingTime = () => spent;
