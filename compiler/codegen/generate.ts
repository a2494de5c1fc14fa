import { type Module, Program } from '../emit/program.ts';
import type { Plan } from '../ir/plan.ts';
import { Generator, type Operator } from './generator.ts';
import { aggregate } from './operators/aggregate.ts';
import { batch } from './operators/batch.ts';
import { distinct } from './operators/distinct.ts';
import { explode } from './operators/explode.ts';
import { filter } from './operators/filter.ts';
import { flatMap } from './operators/flat-map.ts';
import { join } from './operators/join.ts';
import { limit } from './operators/limit.ts';
import { map } from './operators/map.ts';
import { project } from './operators/project.ts';
import { range } from './operators/range.ts';
import { scan } from './operators/scan.ts';
import { shared } from './operators/shared.ts';
import { sort } from './operators/sort.ts';
import { union } from './operators/union.ts';
import { window } from './operators/window.ts';
import { type OutputKind, OUTPUTS } from './output.ts';

const OPERATORS: { readonly [Node in Plan as Node['kind']]: Operator<Node> } = {
  aggregate,
  batch,
  distinct,
  explode,
  filter,
  flatMap,
  join,
  limit,
  map,
  project,
  range,
  scan,
  shared,
  sort,
  union,
  window,
};

export const dispatch: Operator<Plan> = (node, ...rest) => (OPERATORS[node.kind] as Operator<Plan>)(node, ...rest);

/** The module that runs a plan. */
export function generateModule(plan: Plan, output: OutputKind, timeZone?: string): Module {
  const generator = new Generator(dispatch, new Program(timeZone));
  return generator.program.finish(OUTPUTS[output](plan, generator));
}
