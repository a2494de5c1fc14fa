import { generateModule } from '../codegen/generate.ts';
import { printModule } from '../codegen/print.ts';
import { nodesOf } from '../ir/expression-tools.ts';
import { expressionsOf, nodesIn } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';
import { printPlan } from '../ir/print-plan.ts';
import type { Callee } from '../ir/user-function.ts';
import { optimizePlan } from './compile.ts';

/** `plan` is the plans and what became of each user function; `code` is the generated JavaScript. */
export type ExplainMode = 'plan' | 'code';

function calleesIn(plan: Plan): Callee[] {
  return [...nodesIn(plan)]
    .reverse()
    .flatMap((node) => [
      ...[...nodesOf(expressionsOf(node))].flatMap((expr) => (expr.kind === 'userCall' ? [expr.callee] : [])),
      ...(node.kind === 'map' ? [node.callee] : []),
    ]);
}

function describeCallee({ fn, body, effect }: Callee): string {
  const how = body.kind === 'body' ? 'inlined' : `called, because ${body.reason}`;
  return `${fn.name}: ${how}${effect === 'volatile' ? '; never moved, as it may not be deterministic' : ''}`;
}

export function explain(plan: Plan, mode: ExplainMode, timeZone?: string): string {
  const optimized = optimizePlan(plan, timeZone);
  if (mode === 'code') return printModule(generateModule(optimized, 'rows', timeZone));
  const functions = [...new Set(calleesIn(optimized).map(describeCallee))];
  const sections = [
    ['Plan as written', printPlan(plan)],
    ['Optimized plan', printPlan(optimized)],
    ...(functions.length > 0 ? [['User functions', functions.join('\n')]] : []),
  ];
  return sections.map(([title, text]) => `== ${title} ==\n${text}\n`).join('\n');
}
