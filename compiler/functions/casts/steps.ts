import type { Expression } from 'estree';
import type { DataType } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { constantValue, orNull, type Value } from '../../emit/value.ts';
import { checkRange } from '../whole-numbers.ts';

// What the rules for casts are made of.

export interface CastSite {
  readonly block: Block;
  readonly to: DataType;
  /** The expression, for an error. */
  readonly place: () => string;
}

export interface CastRule {
  /** `code` is free to repeat and not null. */
  readonly apply: (code: Expression, site: CastSite) => Omit<Value, 'type'>;
  readonly nullable?: boolean;
  readonly throws?: boolean;
}

/** How to cast between two types, if Spark can. */
export type FindRule = (from: DataType, to: DataType) => CastRule | undefined;

type Step = (code: Expression, site: CastSite) => Expression;

export function plain(apply: Step, narrow?: boolean): CastRule {
  return { apply: (code, site) => ({ code: apply(code, site), narrow }) };
}

/** A rule whose code gives null on failure. */
export function partial(apply: Step): CastRule {
  return { nullable: true, apply: (code, site) => orNull(site.block.const('parsed', apply(code, site)), site.to) };
}

/** A rule whose result must be within the range of its type. */
export function ranged(apply: Step): CastRule {
  return {
    throws: true,
    apply: (code, site) => ({ code: checkRange(site.block, 'whole', apply(code, site), site.to, site.place()) }),
  };
}

/** Applies a rule to a value that is free to repeat, and may be null. */
export function applyRule(rule: CastRule, { code, isNull }: Value, site: CastSite): Value {
  return site.block.unlessNull(site.to.kind, site.to, isNull, (block) => ({
    ...rule.apply(code, { ...site, block }),
    type: site.to,
  }));
}

/** One rule and then another, through a third type. */
export function chained(first: CastRule, via: DataType, second: CastRule): CastRule {
  return {
    nullable: first.nullable === true || second.nullable === true,
    throws: first.throws === true || second.throws === true,
    apply: (code, site) =>
      applyRule(second, site.block.hold(via.kind, { ...first.apply(code, { ...site, to: via }), type: via }), site),
  };
}

/** The rules to a third type and from it, if there are both. */
export function through(find: FindRule, from: DataType, via: DataType, to: DataType): CastRule | undefined {
  const [first, second] = [find(from, via), find(via, to)];
  return first && second && chained(first, via, second);
}

export const same = plain((code) => code);

export const toNull: CastRule = { nullable: true, apply: (_, { to }) => constantValue(null, to) };
