import type { Plan } from '../ir/plan.ts';

/** What the error for a passed memory limit calls an operator, if it is one that holds data. */
export function holderName(plan: Plan): string | undefined {
  switch (plan.kind) {
    case 'aggregate': {
      // A function's variants have its name and then more words.
      const functions = new Set(plan.functions.map(({ name }) => name.split(' ')[0]));
      const parts = [...(plan.keys.length > 0 ? ['group by'] : []), ...functions];
      return `aggregate (${parts.join(', ')})`;
    }
    case 'batch':
      return 'batchUdf';
    case 'shared':
      return 'cache of a query that is read twice';
    case 'distinct':
    case 'join':
    case 'sort':
    case 'union':
    case 'window':
      return plan.kind;
    default:
      return undefined;
  }
}
