// Every line under an `error:` comment must fail, with that text in its message.
import { udaf, udtf } from 'fuseframe';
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
