import { sizeAsPlainData } from '../../runtime/workers/stages/plain-data.ts';
import type { ShippedBinding } from '../../runtime/workers/stages/stage.ts';
import type { BindingRef } from '../emit/program.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { readFunction } from '../udf/read.ts';
import { mayChangeObjects, mayMutate } from '../udf/writes.ts';

/** What a function captures is copied to each worker on every run. */
const MOST_CAPTURED = 2 ** 14;

/** Why a function would not be the same on another thread, if its source were evaluated there. */
function whyBound(source: string): string | undefined {
  const reading = readFunction(source);
  if (typeof reading === 'string') return reading;
  const free = [...reading.free].map((name) => `\`${name}\``);
  return free.length > 0 ? `it uses ${free.join(', ')} from outside` : undefined;
}

function shipCaptured({ source, capture }: UserFunction, name: string): ShippedBinding | string {
  const [value, reading] = [capture.get(name), readFunction(source)];
  if (typeof reading === 'string') return reading;
  if (typeof value === 'function') {
    if (mayMutate(reading.body) || Object.keys(value).length > 0) return `\`${name}\` may keep state`;
    const helper = Function.prototype.toString.call(value);
    const why = whyBound(helper);
    return why === undefined ? { source: helper } : `its helper \`${name}\` cannot be, as ${why}`;
  }
  if (sizeAsPlainData(value, MOST_CAPTURED) === Infinity)
    return `\`${name}\` is not plain data of up to ${MOST_CAPTURED} values`;
  return typeof value === 'object' && value !== null && mayChangeObjects(reading.body.code)
    ? `it may change \`${name}\``
    : { value };
}

/** A function that generated code calls, or a value that a pasted one captures, for a worker; or else why it cannot go. */
export function ship({ fn, capture }: BindingRef): ShippedBinding | string {
  return capture === undefined ? (whyBound(fn.source) ?? { source: fn.source }) : shipCaptured(fn, capture);
}
