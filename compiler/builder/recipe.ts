import { inferRows } from '../../runtime/columns/infer.ts';
import { rowSource } from '../../runtime/columns/memory-sources.ts';
import { types } from '../../runtime/types.ts';
import { passOn, projectTo } from '../analyzer/projection.ts';
import { analyzeScan } from '../analyzer/scan.ts';
import { scopeOf, UnknownColumn } from '../analyzer/scope.ts';
import { literal } from '../ir/expression.ts';
import type { Plan } from '../ir/plan.ts';
import { Job, type RunOptions } from '../jit/run.ts';

// A frame is nearly always a plan. The exception is a `map` whose source does not show its columns: it has to run
// before they are known, so the steps after it wait until an action needs them.

/** The rows that are the values of the plan's one column. */
interface Unshaped {
  readonly kind: 'unshaped';
  readonly plan: Plan;
}

interface Waiting {
  readonly kind: 'waiting';
  readonly inputs: readonly Recipe[];
  readonly step: Step;
}

export type Recipe = Plan | Unshaped | Waiting;

export type Step = (...inputs: Plan[]) => Recipe;

export function isPlan(recipe: Recipe): recipe is Plan {
  return recipe.kind !== 'unshaped' && recipe.kind !== 'waiting';
}

/** Applies a step now if it can be, so that its mistakes show where it is written. */
export function derive(inputs: readonly Recipe[], step: Step): Recipe {
  return inputs.every(isPlan) ? step(...inputs) : { kind: 'waiting', inputs, step };
}

/** The first plan that an action would run. */
export function firstPlan(recipe: Recipe): Plan {
  if (recipe.kind !== 'waiting') return isPlan(recipe) ? recipe : recipe.plan;
  return firstPlan(recipe.inputs.find((input) => !isPlan(input)) ?? recipe.inputs[0]);
}

interface Settled {
  readonly plan: Plan;
  /** Whether it comes of a `map` that had no row to show its columns. It then has whichever are asked for. */
  readonly isOpen: boolean;
}

function applyStep(step: Step, given: readonly Settled[]): Recipe {
  const plans = given.map(({ plan }) => plan);
  for (;;) {
    try {
      return step(...plans);
    } catch (error) {
      if (!(error instanceof UnknownColumn)) throw error;
      const at = given.findIndex(({ isOpen }, index) => isOpen && !scopeOf(plans[index]).has(error.column));
      if (at < 0) throw error;
      plans[at] = projectTo(plans[at], [
        ...plans[at].output.map(passOn),
        { name: error.column, expr: literal(null, types.unknown) },
      ]);
    }
  }
}

/** Yields each plan whose rows it needs. */
function* settling(recipe: Recipe): Generator<Plan, Settled, Record<string, unknown>[]> {
  if (isPlan(recipe)) return { plan: recipe, isOpen: false };
  if (recipe.kind === 'unshaped') {
    const { name } = recipe.plan.output[0];
    const rows = (yield recipe.plan).map((result) => result[name]);
    return { plan: analyzeScan(rowSource(rows, inferRows(rows, 'the result of map'))), isOpen: rows.length === 0 };
  }
  const inputs: Settled[] = [];
  for (const input of recipe.inputs) inputs.push(yield* settling(input));
  const { plan, isOpen } = yield* settling(applyStep(recipe.step, inputs));
  return { plan, isOpen: isOpen || inputs.some((input) => input.isOpen) };
}

export function settleSync(recipe: Recipe, options?: RunOptions): Plan {
  const steps = settling(recipe);
  let next = steps.next();
  while (!next.done) next = steps.next(new Job(next.value, 'rows', options).runSync());
  return next.value.plan;
}

export async function settle(recipe: Recipe, options?: RunOptions): Promise<Plan> {
  const steps = settling(recipe);
  let next = steps.next();
  while (!next.done) next = steps.next(await new Job(next.value, 'rows', options).run());
  return next.value.plan;
}
