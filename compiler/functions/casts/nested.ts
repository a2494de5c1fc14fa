import type { Expression } from 'estree';
import { type DataType, isNested, type NestedType, partsOf, withParts } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { asElement, elementValue, mapElements } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { applyRule, type CastRule, type FindRule, same } from './steps.ts';

/** Casts each part to the part in the same position. */
export function castNested(from: NestedType, to: DataType, find: FindRule): CastRule | undefined {
  const [sources, targets] = [partsOf(from), partsOf(to)];
  if (from.kind !== to.kind || sources.length !== targets.length) return undefined;
  const rules = sources.flatMap(({ type }, at) => find(type, targets[at].type) ?? []);
  if (rules.length < sources.length) return undefined;
  if (from.kind === 'map' && rules[0].nullable && from.key.kind !== 'null') return undefined;
  if (rules.every((rule) => rule === same)) return same;
  return {
    throws: from.kind === 'map' || rules.some((rule) => rule.throws),
    apply(code, { block, place }) {
      const part = (inner: Block, at: number, held: Expression): Expression => {
        const value = elementValue(inner, held, sources[at].type, sources[at].nullable);
        return asElement(applyRule(rules[at], value, { block: inner, to: targets[at].type, place }));
      };
      const row = (inner: Block, held: Expression): Expression =>
        js`[${sources.map((_, at) => part(inner, at, js`${held}[${at}]`))}]`;
      if (from.kind === 'struct') return { code: row(block, code) };
      if (from.kind === 'map') return { code: block.const('map', js`mapOf(${mapElements(block, code, row)})`) };
      return { code: mapElements(block, code, (inner, item) => part(inner, 0, item)) };
    },
  };
}

/** The type that a cast names, with every part nullable that may turn out null. */
export function castResult(from: DataType, to: DataType, find: FindRule): DataType {
  if (!isNested(from) || !isNested(to)) return to;
  const sources = partsOf(from);
  const parts = partsOf(to).map(({ name, type, nullable }, at) => ({
    name,
    type: castResult(sources[at].type, type, find),
    nullable: nullable || sources[at].nullable || find(sources[at].type, type)?.nullable === true,
  }));
  return withParts(to, parts);
}
