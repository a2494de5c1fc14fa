import { advising, isIndex, misuse } from './missing-members.ts';
import { misuseOf } from './sites/callers.ts';
import { testOfPromise } from './sites/misuses.ts';
import { nameOf } from './sites/source-file.ts';

// A promise that is taken for its result gives `undefined`, `false` or `{}` without a word. Ours say what is missing.

const VALUES = /^(columns|schema)$/;

/** The members of frames and numbers that come first to mind. Those of arrays are known from `Array`. */
const METHODS =
  /^(select|selectExpr|withColumns?|drop|rename|where|orderBy|groupBy|agg|limit|distinct|dropDuplicates|union|unionByName|fillNa|dropNa|describe|cache|collect|collectSync|toColumns|batches|count|show|printSchema|explain|toFixed)$/;

const prototypes = new Map<string, object>();

/** A value of which nothing can be asked but its `typeof`. It prints as the message. */
function unusable(message: string): object {
  const shown = { [Symbol.for('nodejs.util.inspect.custom')]: { value: () => message } };
  return advising(Object.create(null, shown) as object, () => ({ message, isValue: true }));
}

const adviceFor = (action: string): string =>
  `${action} gives a Promise. Put await before it, as in (await ${action}).`;

/** Refuses a number that is not there yet, if the caller goes on to test it. */
function refuseTested(action: string, member: string, isFineAfter?: RegExp): void {
  const test = misuseOf({
    makers: /\/builder\/(advice\/pending|actions\/actions)\.[jt]s$/,
    isMadeAt: ({ site }) => nameOf(site) === member,
    misuseAt: testOfPromise,
    isFineAfter,
  });
  if (test) throw misuse(`${test.place}: ${adviceFor(action)}`);
}

/** Refuses `df.count() === 0` and its kin. A call that is plainly awaited is not worth parsing its file for. */
export function refuseTestedCount(): void {
  refuseTested('df.count()', 'count', /\bawait [^;&|?]*$/);
}

function prototypeFor(action: string): object {
  const message = adviceFor(action);
  // Some frameworks stream a promise that they find inside what they serialise, so only the whole is refused.
  function toJSON(this: unknown, key: unknown): unknown {
    if (key === '') throw misuse(message);
    return this;
  }
  // RxJS and others tell a promise from an array by the type of its `length`, so merely reading that must not throw.
  const noLength = unusable(message);
  function length(): object {
    refuseTested(action, 'length');
    return noLength;
  }
  const advice = advising(Promise.prototype, (key) => {
    if (typeof key === 'symbol') return key === Symbol.iterator || key === Symbol.toPrimitive ? { message } : undefined;
    if (VALUES.test(key) || isIndex(key)) return { message, isValue: true };
    return METHODS.test(key) || key in Array.prototype ? { message } : undefined;
  });
  return Object.create(advice, { toJSON: { value: toJSON }, length: { get: length } }) as object;
}

/** Starts an action, such as `df.collect()`. Its promise is an ordinary one, but for its advice. */
export function pending<Result>(action: string, start: () => Promise<Result>): Promise<Result> {
  let prototype = prototypes.get(action);
  if (!prototype) prototypes.set(action, (prototype = prototypeFor(action)));
  return Object.setPrototypeOf(start(), prototype) as Promise<Result>;
}
