import type { TextTest } from './like.ts';

const MOST_PATTERNS = 1024;

/** Prepares patterns that come from the data, each once while there are few enough to keep. */
export function patternCache(prepare: (pattern: string) => TextTest): (pattern: string) => TextTest {
  const tests = new Map<string, TextTest>();
  return (pattern) => {
    let test = tests.get(pattern);
    if (!test) {
      if (tests.size === MOST_PATTERNS) tests.clear();
      tests.set(pattern, (test = prepare(pattern)));
    }
    return test;
  };
}
