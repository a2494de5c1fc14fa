const DEEPEST = 64;

const LEAVES: readonly unknown[] = [
  Date,
  Uint8Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
].map((type) => type.prototype);

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/**
 * How many values something consists of, if a copy of it on another thread is sure to behave as it does, and otherwise
 * Infinity. A copy loses classes, functions and getters, and the identity by which a `Map` knows an object.
 */
export function sizeAsPlainData(value: unknown, most = Infinity): number {
  let size = 0;
  const isPlain = (part: unknown, depth: number): boolean => {
    if (++size > most) return false;
    if (!isObject(part)) return typeof part !== 'function' && typeof part !== 'symbol';
    if (depth === DEEPEST) return false;
    const prototype: unknown = Object.getPrototypeOf(part);
    const isInner = (inner: unknown): boolean => isPlain(inner, depth + 1);
    if (prototype === Array.prototype) return (part as unknown[]).every(isInner);
    if (prototype === Object.prototype) {
      return Reflect.ownKeys(part as object).every((key) => {
        const field = Object.getOwnPropertyDescriptor(part, key) as PropertyDescriptor;
        return typeof key === 'string' && field.enumerable === true && 'value' in field && isInner(field.value);
      });
    }
    if (prototype === Map.prototype || prototype === Set.prototype) {
      for (const [key, item] of (part as Map<unknown, unknown>).entries())
        if (isObject(key) || !isInner(key) || !isInner(item)) return false;
      return true;
    }
    if (ArrayBuffer.isView(part)) size += part.buffer.byteLength / 128;
    return LEAVES.includes(prototype) && size <= most;
  };
  return isPlain(value, 0) ? size : Infinity;
}
