// Every line under an `error:` comment must fail, with that text in its message.
import { batchUdf, groupUdf, udaf, udtf } from 'fuseframe';
import { kinds } from '../cases/data.ts';
import { area, halves, middle, total, words } from '../cases/user-functions.ts';

// error: This argument is not of the type that the function takes.
kinds.agg((c) => ({ a: total(c.s) }));
kinds.agg((c) => ({ a: middle.distinct(c.s) }));
kinds.select((c) => ({ a: halves(c.s) }));
kinds.select((c) => ({ a: area({ i: c.i }) }));
kinds.select((c) => ({ a: area({ i: c.ni, d: c.d }) }));
kinds.lateral((c) => words(c.i));

// error: There is no column named 'nope'.
kinds.agg(() => ({ a: total('nope') }));
kinds.lateral(words('nope'));

// error: Type 'void' is not assignable to type 'number'
udaf({ init: () => 0, update(sum, n: number) { void (sum + n); }, merge: (a, b) => a + b }); // prettier-ignore

// error: Property 'returns' is missing
udtf((n: number) => [{ n }], {});

// error: wrod
udtf((word: string) => [{ wrod: word }], { returns: 'word string' });

// error: A column of numbers comes as a Float64Array.
groupUdf((values: number[]) => values.map((value) => `#${value}`).join());
batchUdf((_: string[], values: Int32Array) => values);

// error: A column of bigints comes as a BigInt64Array.
groupUdf((values: bigint[]) => values.length);

// error: With acceptsNull, a column comes as a plain array.
groupUdf((values: Float64Array) => values.sort()[0], { acceptsNull: true });

// error: may come as a typed array, so take an ArrayLike.
groupUdf((values: (number | string)[]) => values.map((value) => `#${value}`).join());
