/** What a session allows its frames' actions, unless they are given other limits. */
export interface Limits {
  /** In bytes. */
  readonly memoryLimit?: number | undefined;
  readonly threads?: number | undefined;
}

/** The limits of a frame that is made from several: the least of each. */
export function commonLimits(all: readonly Limits[]): Limits {
  const least = (name: keyof Limits): number | undefined => {
    const given = all.flatMap((limits) => limits[name] ?? []);
    return given.length > 0 ? Math.min(...given) : undefined;
  };
  return all.length === 1 ? all[0] : { memoryLimit: least('memoryLimit'), threads: least('threads') };
}
