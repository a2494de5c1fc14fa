import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { createJiti } from 'jiti';
import { expect, test } from 'vitest';
import { HeapWriter } from '../../compiler/spark/ship/heap.ts';
import { equalityText, orderingText } from '../../runtime/spark/keys.ts';
import { compareUnknown } from '../../runtime/values/compare.ts';
import { fromPortable, packValue, unpackValue } from '../../runtime/spark/portable.ts';

// What is sent to Spark's executors, tried without Spark.

async function copyOf(value) {
  const heap = new HeapWriter();
  const name = await heap.write(value, 'f').finally(() => heap.close());
  const require = createRequire(import.meta.url);
  const imports = heap.packages.lines.map((line) =>
    line.replace(/^import \* as (\S+) from (.*);/, 'const $1 = require($2);'),
  );
  return new Function('$runtime', '$require', 'require', `${imports.join('\n')}\n${heap.code}\nreturn ${name};`)(
    { fromPortable },
    require,
    require,
  );
}

test('a function comes with its classes, packages, state and data', async () => {
  const { describe } = await createJiti(import.meta.url).import(
    fileURLToPath(new URL('fixtures/helpers.js', import.meta.url)),
  );
  const copy = await copyOf(describe);
  expect([copy(3, 'plum'), copy(208, 'é')]).toEqual([describe(3, 'plum'), describe(208, 'é')]);
});

test('closures of one function keep their own variables, and share those that they shared', async () => {
  const counter = (step) => {
    let total = 0;
    return { add: () => (total += step), read: () => total };
  };
  const [a, b] = await copyOf([counter(1), counter(10)]);
  expect([a.add(), a.add(), b.add(), a.read(), b.read()]).toEqual([1, 2, 10, 2, 10]);
});

test('objects keep their identity, their cycles, their accessors and their symbols', async () => {
  const key = Symbol('key');
  const node = {
    [key]: -0,
    big: 2n ** 70n,
    when: new Date(5),
    pattern: /a+/gi,
    get self() {
      return node;
    },
  };
  node.all = new Set([node]);
  const copy = await copyOf({ node, read: () => node[key] });
  expect(copy.node.self).toBe(copy.node);
  expect([copy.node.all.has(copy.node), copy.read(), copy.node.big, copy.node.when, copy.node.pattern]).toEqual([
    true,
    -0,
    2n ** 70n,
    new Date(5),
    /a+/gi,
  ]);
});

test.for([
  ['a promise', Promise.resolve(), 'f → held is an instance of Promise'],
  [
    'private fields',
    new (class Secret {
      #n = 1;
      read() {
        return this.#n;
      }
    })(),
    'f → held is an instance of Secret',
  ],
])('%s cannot be sent', async ([, held, message]) => {
  await expect(copyOf(() => held)).rejects.toThrow(message);
});

test('a value of no declared type comes back the same', () => {
  const settings = {
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    stringUnit: 'binary',
  };
  fc.assert(fc.property(fc.anything(settings), (value) => void expect(unpackValue(packValue(value))).toEqual(value)));
});

test('large data shares its objects with the rest', async () => {
  const items = Array.from({ length: 100 }, (_, id) => ({ id, bytes: Buffer.from('a') }));
  const mixed = [...Array.from({ length: 100 }, () => ({})), () => 1];
  const copy = await copyOf({ first: items[0], mixed, items, all: new Set(items), last: items[99] });
  expect(copy.items).toEqual(items);
  expect(copy.items.every((item) => copy.all.has(item))).toBe(true);
  expect([copy.items.indexOf(copy.first), copy.items.indexOf(copy.last)]).toEqual([0, 99]);
});

test('values of no declared type order as their texts do', () => {
  const nearLimit = fc.bigInt(2n ** 60n - 300n, 2n ** 60n + 300n);
  const number = fc.oneof(fc.double(), fc.bigInt(-3n, 3n), fc.integer({ min: -3, max: 3 }), nearLimit);
  const scalars = [number, fc.string({ unit: 'binary', maxLength: 2 }), fc.boolean(), fc.date({ noInvalidDate: true })];
  for (const kind of [...scalars, ...scalars.map((each) => fc.array(fc.option(each), { maxLength: 2 }))]) {
    const agrees = (a, b) => orderingText(a) < orderingText(b) === compareUnknown(a, b) < 0;
    fc.assert(fc.property(kind, kind, agrees));
  }
});

test('equal values of no declared type have one text', () => {
  const texts = [0, -0, 0n, '0', { a: 1, b: 2 }, { b: 2, a: 1 }].map(equalityText);
  expect(texts.map((text) => texts.indexOf(text))).toEqual([0, 0, 0, 3, 4, 4]);
});
