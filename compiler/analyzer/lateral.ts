import type { Field } from '../../runtime/types.ts';
import { definitionOf } from '../functions/catalog.ts';
import { bind } from '../ir/expression.ts';
import type { Plan } from '../ir/plan.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { tableCall } from '../udf/table-call.ts';
import { structCall } from './calls.ts';
import { flatMapTo } from './flat-map.ts';
import { asGenerator, Generators } from './generators.ts';
import { Grouping } from './grouping.ts';
import { passOn, projectTo } from './projection.ts';
import { Resolver } from './resolve.ts';
import { requireDistinct, scopeOf } from './scope.ts';
import { invalidQuery } from './span.ts';
import type { NamedSyntax, Syntax } from './syntax.ts';

// The DSL's steps that make rows of a row, or of a group.

/** Each row, with the columns of each row that a generator makes of it. */
export function analyzeLateral(input: Plan, syntax: Syntax): Plan {
  const generator = asGenerator(syntax);
  if (!generator)
    throw invalidQuery('lateral() takes a call that makes rows: a udtf, or a generator such as F.explode().');
  const generators = new Generators();
  const made = generators.add(generator, { scope: scopeOf(input), step: 'lateral()' });
  const items = [
    ...input.output.map(passOn),
    ...made.map((expr, at) => ({ name: generator.syntax.labels?.[at] ?? expr.name, expr })),
  ];
  requireDistinct(
    items.map(({ name }) => name),
    'lateral()',
  );
  return projectTo(generators.over(input), items);
}

/** The rows that a function makes of each group's rows and key. */
export function analyzeGroupedMap(
  input: Plan,
  keyItems: readonly NamedSyntax[],
  fn: UserFunction,
  declared: readonly Field[] | undefined,
): Plan {
  const { resolve } = new Resolver({ scope: scopeOf(input), step: 'groupBy()' });
  const grouping = new Grouping(keyItems.length === 0);
  const keys = grouping.groupBy(keyItems.map(({ name, syntax }) => bind(name, resolve(syntax))));
  const rows = grouping.add(
    { definition: definitionOf('collect_list', 'aggregate'), args: [structCall(input.output, input.output)] },
    'rows',
  );
  return flatMapTo(grouping.over(input), tableCall(fn, [rows, structCall(keys, keys)]), declared);
}
