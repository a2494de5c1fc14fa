const MOST_PATTERNS = 1024;

/** Prepares patterns that come from the data, each once while there are few enough to keep. */
export function patternCache<Prepared>(prepare: (pattern: string) => Prepared): (pattern: string) => Prepared {
  const known = new Map<string, Prepared>();
  return (pattern) => {
    let prepared = known.get(pattern);
    if (prepared === undefined) {
      if (known.size === MOST_PATTERNS) known.clear();
      known.set(pattern, (prepared = prepare(pattern)));
    }
    return prepared;
  };
}
