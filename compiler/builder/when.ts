import type { Syntax } from '../analyzer/syntax.ts';
import { oneColumn } from './arguments.ts';
import { callOf, Column, operand } from './column.ts';
import type {
  ArgumentNames,
  ColumnOrName,
  IsCondition,
  NamesOf,
  Operand,
  RequireAlike,
  ValueOf,
} from './value-types.ts';

type Alike<T, V> = RequireAlike<T, ValueOf<V>, 'The branches of when() must be of one type. Use cast() first.'>;

/** A choice among values, which is null where no condition is true. Only the chosen value is evaluated. */
export class When<T, Names extends string = never> extends Column<T | null, Names> {
  readonly #branches: readonly Syntax[];

  /** @internal */
  constructor(branches: readonly Syntax[]) {
    super({ kind: 'call', name: 'when', args: branches });
    this.#branches = branches;
  }

  /** Another branch, for the rows that no earlier one took. */
  when<C extends ColumnOrName, const V extends Operand>(
    condition: C & IsCondition<C>,
    value: V & Alike<T, V>,
  ): When<T | ValueOf<V>, Names | ArgumentNames<C> | NamesOf<V>> {
    return new When([...this.#branches, oneColumn(condition, 'when()'), operand(value)]);
  }

  /** The value for the rows that no branch took. */
  otherwise<const V extends Operand>(value: V & Alike<T, V>): Column<T | ValueOf<V>, Names | NamesOf<V>> {
    return callOf('when', [...this.#branches, operand(value)]);
  }
}
