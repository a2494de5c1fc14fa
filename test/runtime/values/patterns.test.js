import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { fromRows } from 'fuseframe';
import { likeTest, regexTest } from 'fuseframe/runtime';
import { describe, expect, test } from 'vitest';

// What java.util.regex of Java 25 finds: a 1 for each text in which it finds the pattern, or null if it rejects that.
const { texts, found } = JSON.parse(readFileSync(new URL('fixtures/java-regex.json', import.meta.url), 'utf8'));

describe('regular expressions', () => {
  test.each(Object.entries(found))('%s means what it means in Java', (pattern, marks) => {
    if (marks === null) expect(() => regexTest(pattern)).toThrow(expect.objectContaining({ code: 'INVALID_VALUE' }));
    else expect(texts.filter(regexTest(pattern))).toEqual(texts.filter((_, at) => marks[at] === '1'));
  });

  test.each([
    ['(?x)a b', 'the flag (?x)'],
    ['(?iu)é', 'the flag (?u)'],
    ['\\p{InGreek}', 'the property \\p{InGreek}'],
    ['(?i)\\p{Lu}', '\\p{Lu} under (?i)'],
    ['\\X', '\\X'],
    ['(a)?\\1', 'may not have matched'],
    ['(a)|\\1', 'may not have matched'],
    ['(?i)(a)\\1', 'a back reference under (?i)'],
    ['(?<=a?+)b', 'in a lookbehind'],
  ])('%s is refused by name', (pattern, name) => {
    expect(() => regexTest(pattern)).toThrow(
      expect.objectContaining({ code: 'UNSUPPORTED', message: expect.stringContaining(name) }),
    );
  });
});

describe('LIKE', () => {
  function matches([char, ...text], [symbol, ...pattern]) {
    if (symbol === '%')
      return matches(char ? [char, ...text] : [], pattern) || (!!char && matches(text, ['%', ...pattern]));
    return char && symbol ? (symbol === '_' || symbol === char) && matches(text, pattern) : char === symbol;
  }
  const word = (...chars) => fc.string({ unit: fc.constantFrom('a', '.', '😀', '\n', ...chars), maxLength: 6 });

  test('agrees with trying every way to match', () => {
    fc.assert(
      fc.property(fc.array(word(), { minLength: 30, maxLength: 40 }), word('%', '%', '_'), (words, pattern) => {
        const rows = fromRows(words.map((text) => ({ text, pattern })))
          .select((c) => ({ constant: c.text.like(pattern), varying: c.text.like(c.pattern) }))
          .collectSync();
        const expected = words.map((text) => matches(text, pattern));
        expect(rows).toEqual(expected.map((holds) => ({ constant: holds, varying: holds })));
      }),
      { numRuns: 300 },
    );
  });

  test('does not try every way to place many wildcards', () => {
    expect(likeTest(`${'%a_'.repeat(200)}%b`, '\\')('a'.repeat(100_000))).toBe(false);
  });

  test('a faulty pattern in the data fails only in a row that reaches it', () => {
    const frame = fromRows([
      { ok: true, pattern: 'a%' },
      { ok: false, pattern: 'a\\' },
    ]);
    const tested = (rows) => rows.select((c) => ({ holds: c.pattern.like(c.pattern) })).collectSync();
    expect(tested(frame.where('ok'))).toEqual([{ holds: true }]);
    expect(() => tested(frame)).toThrow(/escape character/);
  });
});
