// Made by `npm run generate` from the definitions in compiler/functions/.
import type { Column } from '../column.ts';
import { face, type NamesIn, type NullOf, type Takes, type ValuesIn } from '../face.ts';
import type { Operand } from '../value-types.ts';

/** The square root, or NaN for a negative number. */
const sqrtFace: <A0 extends Operand>(
  x: A0 & Takes<ValuesIn<A0, false>, number | bigint, 'The argument x is not of the type double. Use cast() first.'>,
) => Column<number | NullOf<ValuesIn<A0, false>>, NamesIn<A0, false>> = face('sqrt', 1, []);
export { sqrtFace as sqrt };
