import { functionAdvice } from './column-members.ts';
import { watching } from './dropped-columns.ts';
import { inCallback } from './made-columns.ts';
import { misuse } from './missing-members.ts';
import { adviceOn } from './operators.ts';
import { type Given, testsOfColumns } from './tested-columns.ts';

/** `F` is a module, which cannot answer for a member that it lacks, so the engine's error is put in our words. */
function explained(error: unknown, wantsMore: boolean): unknown {
  if (!(error instanceof TypeError)) return error;
  const [, name, method] = (/\bF\.(\w+)(\.\w+)? is not a function/.exec(error.message) ?? []) as (string | undefined)[];
  const options = { cause: error };
  if (name && method) return misuse(`F.${name} is a function. Call it, as in F.${name}()${method}(…).`, options);
  if (name) return misuse(`There is no F.${name}. ${functionAdvice(name)}`, options);
  if (!wantsMore || !error.message.includes('undefined')) return error;
  return misuse(
    'This callback is called once, with the columns, and gets no second row and no index. ' +
      'To sort, return the keys, as in orderBy((c) => c.a.desc()). To number rows, use F.rowNumber().',
    options,
  );
}

/** Calls a callback over columns, unless it takes them for a row's values. */
export function callWithColumns(callback: unknown, args: readonly object[], kind: Given): unknown {
  const fn = callback as (...args: readonly object[]) => unknown;
  const source = Function.prototype.toString.call(fn);
  if (source.startsWith('async') && Object.prototype.toString.call(fn).includes('Async'))
    throw misuse('A callback over columns cannot be async. Await what it needs first, and then build the query.');
  const { certain, likely } = testsOfColumns(source, kind, args.length);
  if (certain) throw misuse(adviceOn(certain));
  const refuse =
    likely &&
    ((): never => {
      throw misuse(adviceOn(likely));
    });
  try {
    return inCallback(source, () => watching(() => fn(...args), refuse));
  } catch (error) {
    throw explained(error, fn.length > args.length);
  }
}
