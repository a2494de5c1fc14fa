// Every line under an `error:` comment must fail, with that text in its message.
import { F } from 'fuseframe';
import { bags } from '../cases/nested.ts';

// error: This takes an array
bags.select((c) => ({ next: F.transform(c.id, (x) => x) }));

// error: The callback must return a boolean column.
bags.select((c) => ({ kept: F.filter(c.xs, (x) => x.add(1)) }));

// error: get() takes an index of an array, or a key of a map.
bags.select((c) => ({ first: c.xs.get('a') }));
bags.select((c) => ({ first: c.id.get(0) }));

// error: "lable"
bags.select((c) => ({ label: c.at.getField('lable') }));
