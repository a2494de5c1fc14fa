import { describeValue, FuseframeError } from '../../errors.ts';

// The state of a user's aggregate, where it is not taken apart.

const DEEPEST_COPY = 32;

const OPAQUE = Symbol();

function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** Copies data. An instance of a class, or a function, may hold what cannot be seen, and a key is known by identity. */
class Copier {
  isExact = true;
  /** So that two references to one object stay so. Most states have no inner object, and need none. */
  #copies: Map<object, unknown> | undefined;

  copy(value: object, depth: number): unknown {
    const copy = depth < DEEPEST_COPY ? this.#copyNew(value, depth + 1) : OPAQUE;
    if (copy === OPAQUE) this.isExact = false;
    return copy;
  }

  #part(value: unknown, depth: number): unknown {
    if (!isObject(value) || !this.isExact) return value;
    const copies = (this.#copies ??= new Map<object, unknown>());
    if (!copies.has(value)) copies.set(value, this.copy(value, depth));
    return copies.get(value);
  }

  #copyNew(value: object, depth: number): unknown {
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === Array.prototype) return (value as unknown[]).map((item) => this.#part(item, depth));
    if (prototype === Set.prototype) {
      for (const item of value as Set<unknown>) if (isObject(item)) return OPAQUE;
      return new Set(value as Set<unknown>);
    }
    if (prototype === Map.prototype) {
      const copy = new Map<unknown, unknown>();
      for (const [key, item] of value as Map<unknown, unknown>) {
        if (isObject(key)) return OPAQUE;
        copy.set(key, this.#part(item, depth));
      }
      return copy;
    }
    if (prototype === Object.prototype || prototype === null) {
      const copy = (prototype ? { ...value } : Object.assign(Object.create(null), value)) as Record<string, unknown>;
      for (const name in copy) if (isObject(copy[name])) copy[name] = this.#part(copy[name], depth);
      return copy;
    }
    if (prototype === Date.prototype) return new Date(value as Date);
    return ArrayBuffer.isView(value) && 'slice' in value ? Uint8Array.prototype.slice.call(value) : OPAQUE;
  }
}

/** A copy that no later change to a state can reach. It is `otherwise` for one that is not plain data. */
export function copyOfState(state: unknown, otherwise?: unknown): unknown {
  if (!isObject(state)) return state;
  const copier = new Copier();
  const copy = copier.copy(state, 0);
  return copier.isExact ? copy : otherwise;
}

/** The state after a function that returned nothing, and so must have changed it in place. */
export function sameState(state: unknown, name: string): object {
  if (isObject(state)) return state;
  throw new FuseframeError(
    'INVALID_VALUE',
    `${name} returned nothing, but its state ${describeValue(state)} cannot be changed in place. Return the new state.`,
  );
}
