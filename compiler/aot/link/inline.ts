import type { CallExpression, Expression, Identifier, Node } from 'estree';
import { ts } from 'ts-morph';
import { contains, isFunction, namesIn } from '../../emit/tree.ts';
import { mayMutate } from '../../udf/writes.ts';
import { type Closure, valueIn } from '../source/evaluation.ts';
import type { Target } from '../source/graph.ts';
import { type Edit, mapped, type MappedText } from '../source/mapped-text.ts';
import { type Binding, isInside, type Site, type Span, spanOf, type Use } from '../source/module.ts';
import type { BuildContext } from './context.ts';
import { isLiteral, literalText } from './literals.ts';

/** The names that the compiler takes at their word in a function's source. */
const TRUSTED = /^(Math|undefined|NaN|Infinity)$/;

const DEEPEST_HELPER = 4;

/** What stands behind a free name of an inlined function. */
export interface Captured {
  readonly use: Use;
  readonly value: unknown;
}

/** A function's source as the compiler is to read it. */
export interface InlinedSource {
  readonly source: MappedText;
  readonly captured: ReadonlyMap<string, Captured>;
}

/** The one expression that a function consists of, if it could stand in its caller's place. */
function soleExpression({ node }: Site): Expression | undefined {
  const { body, params } = node;
  const [first] = body.type === 'BlockStatement' && body.body.length === 1 ? body.body : [];
  const result =
    body.type === 'BlockStatement'
      ? (first as Node | undefined)?.type === 'ReturnStatement' && (first as { argument?: Expression }).argument
      : body;
  if (!result || node.async || node.generator || params.some(({ type }) => type !== 'Identifier')) return undefined;
  const isBound = (each: Node): boolean =>
    isFunction(each) ||
    /^(This|Class|Assignment|Update)Expression$/.test(each.type) ||
    (each.type === 'Identifier' && each.name === 'arguments');
  return contains(result, isBound) || mayMutate({ code: result }) ? undefined : result;
}

/** Whether it makes no difference how often an argument is evaluated. */
function isSimple(arg: Node): boolean {
  if (arg.type === 'MemberExpression') return !arg.computed && arg.object.type === 'Identifier';
  return arg.type === 'Identifier' || (arg.type === 'Literal' && !('regex' in arg));
}

/** Writes a function with its constants and small helpers in place, and lists the names that are left. */
class Inliner {
  readonly captured = new Map<string, Captured>();
  /** Whether every name has a value by now. */
  isComplete = true;
  readonly #context: BuildContext;
  readonly #closure: Closure;
  readonly #taken: Set<string>;
  readonly #names = new Map<unknown, string>();

  constructor(context: BuildContext, closure: Closure) {
    this.#context = context;
    this.#closure = closure;
    const { site } = closure;
    const free = new Set(site.item.module.freeIn(site).map(({ node }) => node));
    this.#taken = new Set(
      [...namesIn([site.node])].filter((name) =>
        contains(site.node, (node) => node.type === 'Identifier' && node.name === name && !free.has(node)),
      ),
    );
  }

  /** A span of a function. `args` are the texts that stand for its parameters. */
  text(site: Site, span: Span, args = new Map<string, MappedText>(), depth = 0): MappedText {
    const { module } = site.item;
    const free = new Set(module.freeIn(site));
    const edits: Edit[] = [];
    for (const use of site.item.uses) {
      if (!isInside(use, span) || use.start < (edits.at(-1)?.end ?? 0)) continue;
      const arg = free.has(use) ? undefined : args.get(use.name);
      if (arg) edits.push({ ...spanOf(use.node), text: mapped`${module.keyBefore(use)}(${arg})` });
      else if (free.has(use))
        edits.push(...this.#resolve(use, (node) => this.text(site, spanOf(node), args, depth), depth));
    }
    return module.code.slice(span.start, span.end, edits);
  }

  #resolve(use: Use, textOf: (node: Node) => MappedText, depth: number): Edit[] {
    const { graph, evaluation } = this.#context;
    const { module } = use.item;
    const target = graph.targetOf(use);
    if (target.kind === 'global' && TRUSTED.test(use.name)) return [];
    const upTo = (members: number): Node => (members === 0 ? use.node : use.members[members - 1].node);
    const edit = (node: Node, text: string | MappedText): Edit[] => [
      {
        start: spanOf(node).start,
        end: spanOf(node).end,
        text: typeof text === 'string' ? module.keyBefore(use) + text : text,
      },
    ];
    const found =
      target.kind === 'binding'
        ? evaluation.valueOf(target.binding)
        : target.kind === 'local'
          ? valueIn(this.#closure.scope, use.name)
          : [Reflect.get(globalThis, use.name) as unknown];
    const [value] = found;
    const start = target.depth ?? 0;
    if (
      found.length === 0 ||
      typeof value === 'symbol' ||
      (target.kind === 'local' && (!isLiteral(value) || this.#closure.scope[use.name][1]))
    ) {
      this.isComplete = false;
      return [];
    }
    if (isLiteral(value)) return edit(upTo(start), `(${literalText(value)})`);
    if (target.kind === 'binding') {
      const member = this.#constantMember(target.binding, value, use.members.slice(start));
      if (member) return edit(member.node, `(${member.text})`);
      const call = module.parents.get(upTo(start));
      const isCalled = call?.type === 'CallExpression' && call.callee === upTo(start) && depth < DEEPEST_HELPER;
      const pasted = isCalled && target.binding.item.isFunction ? this.#pasted(call, value, textOf, depth) : undefined;
      if (pasted) return edit(call as Node, pasted);
    }
    return edit(upTo(start), this.#capture(use, target, value));
  }

  /** A primitive in an enum, or in an object that is frozen or `as const`. */
  #constantMember(binding: Binding, root: unknown, members: Use['members']): { node: Node; text: string } | undefined {
    let value = root;
    for (const { name, node } of members) {
      const own = Object.getOwnPropertyDescriptor(value, name);
      if (
        !own ||
        !('value' in own) ||
        !(binding.item.kind === 'enum' || Object.isFrozen(value) || this.#isAsConst(binding))
      )
        return undefined;
      value = own.value;
      if (isLiteral(value)) return { node, text: literalText(value) };
      if (typeof value !== 'object') return undefined;
    }
    return undefined;
  }

  #isAsConst({ item }: Binding): boolean {
    let value = this.#context.graph.project.nodeAt(item.module.originOf(item), ts.isVariableDeclaration)?.initializer;
    if (value && ts.isSatisfiesExpression(value)) value = value.expression;
    return (
      value !== undefined && ts.isAsExpression(value) && ts.isConstTypeReference(value.type) && item.uses.length === 0
    );
  }

  /** A call of a helper as the helper's expression. */
  #pasted(
    call: CallExpression,
    helper: object,
    textOf: (node: Node) => MappedText,
    depth: number,
  ): MappedText | undefined {
    const site = this.#context.evaluation.closures.get(helper)?.site;
    const result = site && soleExpression(site);
    if (
      !result ||
      call.arguments.length !== site.node.params.length ||
      mayMutate({ code: this.#closure.site.node.body })
    )
      return undefined;
    const { parents } = site.item.module;
    const names = site.node.params.map((param) => (param as Identifier).name);
    const mayBranch = contains(result, ({ type }) => /^(Conditional|Logical|Chain)Expression$/.test(type));
    const others = call.arguments.filter((arg) => !isSimple(arg));
    const fits = call.arguments.every((arg, at) => {
      const uses = site.item.uses.filter(({ name }) => name === names[at]);
      const isCalled = uses.some(({ node }) => (parents.get(node) as CallExpression).callee === node);
      const isOnce = others.length === 1 && uses.length === 1 && !mayBranch;
      const isPlain = !contains(arg, ({ type }) => /^(Spread|Assignment|Update|Yield)/.test(type));
      return !isCalled && (isSimple(arg) || (isOnce && isPlain));
    });
    const isAssigned = this.#closure.site.item.uses.some((use) => use.reassigns && isInside(use, spanOf(call)));
    const free = site.item.module.freeIn(site);
    if (!fits || isAssigned || free.some(({ name }) => TRUSTED.test(name) && this.#taken.has(name))) return undefined;
    const args = new Map(names.map((name, at) => [name, textOf(call.arguments[at])]));
    return mapped`(${this.text(site, spanOf(result), args, depth + 1)})`;
  }

  #capture(use: Use, target: Target, value: unknown): string {
    const key = target.kind === 'binding' ? target.binding : use.name;
    let name = this.#names.get(key);
    if (name === undefined) {
      const base = target.depth
        ? use.members[target.depth - 1].name.replace(/\W/g, '_').replace(/^default$/, 'value')
        : use.name;
      name = base;
      for (let count = 2; this.#taken.has(name) || TRUSTED.test(name); count++) name = `${base}${count}`;
      this.#taken.add(name);
      this.#names.set(key, name);
      this.captured.set(name, { use, value });
    }
    return name;
  }
}

/** A function as it is written, which the compiler will call. */
function asWritten({ graph }: BuildContext, site: Site): MappedText {
  const { module } = site.item;
  const hidden = module.freeIn(site).filter((use) => TRUSTED.test(use.name) && graph.targetOf(use).kind !== 'global');
  const edits = hidden.map((use) => ({
    start: use.start,
    end: use.end,
    text: `${module.keyBefore(use)}own${use.name}`,
  }));
  return module.code.slice(site.start, site.end, edits);
}

/** For a closure that a top-level variable holds, the code that gave its variables their values. */
function usesToMake({ evaluation }: BuildContext, fn: object, { scope }: Closure): readonly Use[] {
  if (Object.keys(scope).length === 0) return [];
  const bindings = evaluation.started.flatMap((module) => [...module.bindings.values()]);
  return bindings.find((binding) => evaluation.valueOf(binding)[0] === fn)?.item.uses ?? [];
}

/** A function is inlined if all that it reaches is constant. Any other is called, and so sees its variables as they are then. */
export function inlinedSource(context: BuildContext, fn: object, closure: Closure): InlinedSource {
  const { site } = closure;
  const { module } = site.item;
  const uses = [...module.freeIn(site), ...usesToMake(context, fn, closure)];
  const inliner = context.state.isPure(uses) ? new Inliner(context, closure) : undefined;
  const text = inliner?.text(site, site);
  const [source, captured] =
    text && inliner?.isComplete ? [text, inliner.captured] : [asWritten(context, site), new Map<string, Captured>()];
  return { source: mapped`${module.keywordBefore(site)}${source}`, captured };
}
