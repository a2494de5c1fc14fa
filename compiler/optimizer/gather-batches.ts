import { call } from '../analyzer/calls.ts';
import { findFunction } from '../functions/catalog.ts';
import { hasBatchCall, mapShared } from '../ir/expression-tools.ts';
import {
  type Attribute,
  attribute,
  bind,
  type Call,
  type Expr,
  type FunctionColumn,
  literal,
} from '../ir/expression.ts';
import { Numbering } from '../ir/numbering.ts';
import { expressionsOf, mapExpressions, mapInputs, nodesIn } from '../ir/plan-tools.ts';
import { extend, filter, type Plan, project, withOutput } from '../ir/plan.ts';
import { types } from '../../runtime/types.ts';

function isNot(test: Expr, value: boolean): Expr {
  return call('not', [call('<=>', [test, literal(value, types.boolean)])]);
}

function both(guard: Expr | undefined, test: Expr): Expr {
  return guard ? call('and', [guard, test]) : test;
}

/** The test that a function goes on past an argument, for those that try theirs in turn. */
const GOES_ON: Partial<Record<string, (arg: Expr) => Expr>> = {
  and: (arg) => isNot(arg, false),
  or: (arg) => isNot(arg, true),
  ...Object.fromEntries(
    ['coalesce', 'ifnull', 'nvl'].map((name) => [name, (arg: Expr): Expr => call('isnull', [arg])]),
  ),
  when: (arg) => isNot(arg, true),
  if: (arg) => isNot(arg, true),
};

/** Moves calls out of expressions, into steps on top of a plan. A guard is the test that a row reaches an expression. */
class Gatherer {
  plan: Plan;
  readonly #numbering: Numbering;
  readonly #made: Map<number, Attribute>;

  constructor(plan: Plan, numbering: Numbering, made: Map<number, Attribute>) {
    this.plan = plan;
    this.#numbering = numbering;
    this.#made = made;
  }

  readonly gather = (expr: Expr, guard?: Expr): Expr => {
    if ((expr.kind !== 'call' && expr.kind !== 'userCall') || !hasBatchCall([expr])) return expr;
    const definition = expr.kind === 'call' ? findFunction(expr.name) : undefined;
    if (expr.kind === 'call' && definition?.kind === 'scalar' && definition.isConditional)
      return this.#conditional(expr, guard);
    const number = this.#numbering.of(expr);
    const known = this.#made.get(number);
    if (known && this.plan.output.includes(known)) return known;
    const args = mapShared(expr.args, (arg) => this.gather(arg, guard));
    if (expr.kind === 'call' || !expr.callee.changesColumns) return { ...expr, args };
    const { callee, type } = expr;
    const column = attribute({ name: callee.fn.name, type, nullable: true });
    this.plan = { kind: 'batch', input: this.plan, callee, args, guard, column, output: [...this.plan.output, column] };
    if (!guard) this.#made.set(number, column);
    return column;
  };

  /** An expression as a column, so that a guard can use it without computing it again. */
  held(expr: Expr, guard?: Expr): Expr {
    const gathered = this.gather(expr, guard);
    if (gathered.kind === 'attribute' || gathered.kind === 'literal') return gathered;
    const binding = bind('test', guard ? call('when', [guard, gathered]) : gathered);
    this.plan = extend(this.plan, [binding]);
    return binding.column;
  }

  #conditional(expr: Call, outer: Expr | undefined): Expr {
    const goesOn = GOES_ON[expr.name];
    const hasBranches = expr.name === 'when' || expr.name === 'if';
    const args: Expr[] = [];
    let guard = outer;
    for (const [at, arg] of expr.args.entries()) {
      if (!goesOn) args.push(at === 0 ? this.gather(arg, guard) : arg);
      else if (hasBranches && at % 2 === 1) args.push(this.gather(arg, both(guard, args[at - 1])));
      else if (!hasBatchCall(expr.args.slice(at + 1))) args.push(this.gather(arg, guard));
      else args.push(this.held(arg, guard));
      if (goesOn && (!hasBranches || at % 2 === 1)) guard = both(guard, goesOn(args[hasBranches ? at - 1 : at]));
    }
    return { ...expr, args };
  }

  /** Tests predicates in order, so that each still guards those after it. */
  filter(predicates: readonly Expr[]): Plan {
    for (const test of predicates) {
      const gathered = this.gather(test);
      this.plan = filter(this.plan, [gathered]);
    }
    return this.plan;
  }
}

function gatherIn(node: Plan, from: (input: Plan) => Gatherer): Plan {
  if (node.kind === 'scan' || (node.kind === 'join' && node.type === 'inner')) {
    const at = node.predicates.findIndex((test) => hasBatchCall([test]));
    if (at < 0) return node;
    const all =
      node.kind === 'scan' ? node.columns.map(({ column }) => column) : [...node.left.output, ...node.right.output];
    return from({ ...node, predicates: node.predicates.slice(0, at), output: all }).filter(node.predicates.slice(at));
  }
  if (!('input' in node)) return node;
  const gatherer = from(node.input);
  if (node.kind === 'filter') return gatherer.filter(node.predicates);
  if (node.kind === 'project') {
    for (const { column, expr } of node.columns) {
      const gathered = gatherer.gather(expr);
      gatherer.plan = extend(gatherer.plan, [{ column, expr: gathered }]);
    }
    return project(gatherer.plan, [], node.output);
  }
  const filtered = (each: FunctionColumn): FunctionColumn => {
    const guard = each.filter && hasBatchCall(each.args) ? gatherer.held(each.filter) : undefined;
    return guard ? { ...each, filter: guard, args: each.args.map((arg) => gatherer.gather(arg, guard)) } : each;
  };
  const guarded = 'functions' in node ? ({ ...node, functions: node.functions.map(filtered) } as Plan) : node;
  const rewritten = mapExpressions(guarded, (expr) => gatherer.gather(expr));
  return mapInputs(rewritten, () => gatherer.plan);
}

/** Gives each call of a `batchUdf` a step of its own, which gathers the rows that reach the call. */
export function gatherBatches(plan: Plan): Plan {
  if (!hasBatchCall([...nodesIn(plan)].flatMap(expressionsOf))) return plan;
  const [numbering, made] = [new Numbering(), new Map<number, Attribute>()];
  // A node's result may have more columns than it had, so that the step after a filter can use what that computed.
  const visit = (original: Plan): Plan => {
    const takesMore = original.kind === 'project' || original.kind === 'aggregate';
    const node = mapInputs(original, (input) => (takesMore ? visit(input) : withOutput(visit(input), input.output)));
    return hasBatchCall(expressionsOf(node)) ? gatherIn(node, (input) => new Gatherer(input, numbering, made)) : node;
  };
  return withOutput(visit(plan), plan.output);
}
