import { describeValue, FuseframeError } from '../errors.ts';

export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

/** A rule for each option. */
export type Rules<Options = Record<string, unknown>> = Readonly<Record<keyof Options, Rule>>;

export function oneOf(...choices: readonly unknown[]): Rule {
  return [choices.map(describeValue).join(' or '), (value) => choices.includes(value)];
}

export const TRUE_OR_FALSE = oneOf(true, false);

export const A_FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];

export function wholeFrom(least: number, name: string): Rule {
  return [`a whole number, ${name} or more`, (value) => Number.isSafeInteger(value) && (value as number) >= least];
}

/** Our options, by other libraries' names for them in lower case. */
const OTHER_NAMES: Readonly<Record<string, RegExp>> = {
  delimiter: /^(sep|separator|delim)$/,
  header: /^(headers|hasheader|includeheader)$/,
  schema: /^(dtypes?|names|columns|usecols|types)$/,
  skipLines: /^(skip|skiprows)$/,
  nullValues: /^(navalues|nullvalue)$/,
};

function meantOption(name: string, known: readonly string[]): string | undefined {
  const loose = name.replaceAll('_', '').toLowerCase();
  return known.find((each) => each.toLowerCase() === loose || (each in OTHER_NAMES && OTHER_NAMES[each].test(loose)));
}

/** A misspelt option would otherwise be ignored, and the file read in a way that was not asked for. */
export function checkByRules(options: unknown, rules: Rules): void {
  const refuse = (message: string): never => {
    throw new FuseframeError('INVALID_ARGUMENT', message);
  };
  if (typeof options !== 'object' || !options) refuse(`The options must be an object, not ${describeValue(options)}.`);
  for (const [name, value] of Object.entries(options as object)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      const meant = meantOption(name, Object.keys(rules));
      const advice = meant ? ` Did you mean "${meant}"?` : '';
      refuse(`There is no option ${describeValue(name)}.${advice} The options are ${Object.keys(rules).join(', ')}.`);
    }
    const [expected, accepts] = rules[name];
    if (!accepts(value)) refuse(`The option ${name} must be ${expected}, not ${describeValue(value)}.`);
  }
}
