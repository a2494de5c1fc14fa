import type { Expression, Identifier } from 'estree';
import { type Layout, laneType } from '../../runtime/columns/vector.ts';
import type { DataType } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { constant, identifier } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import { type Value, zeroOf } from '../emit/value.ts';

/** How a column lies in lanes: one for its values, and then one for its nulls if it has any. */
export interface Shape extends Layout {
  readonly name: string;
  readonly type: DataType;
  /** The strings of a dictionary column. */
  readonly strings?: Identifier | undefined;
}

/** The shape that holds a value as it is. */
export function shapeOf(name: string, { type, isNull, narrow, dictionary }: Value): Shape {
  const encoding = dictionary ? 'dictionary' : narrow && type.kind === 'long' ? 'narrow' : 'plain';
  return { name, type, encoding, hasNulls: isNull !== undefined, strings: dictionary?.strings };
}

export interface LaneInfo {
  readonly hint: string;
  /** The array's constructor. */
  readonly type: Identifier;
  readonly isTyped: boolean;
}

export function lanesOf({ name, type, encoding, hasNulls }: Shape): LaneInfo[] {
  const values = laneType(type, encoding);
  return [
    {
      hint: `${name} ${encoding === 'dictionary' ? 'codes' : 'values'}`,
      type: identifier(values.name),
      isTyped: values !== Array,
    },
    ...(hasNulls ? [{ hint: `${name} nulls`, type: identifier('Uint8Array'), isTyped: true }] : []),
  ];
}

/** Loads a value from its lanes. Where `absent` holds there is no such row, and the value is null. */
export function readLanes(
  block: Block,
  shape: Shape,
  lanes: readonly Expression[],
  index: Expression,
  absent?: Expression,
): Value {
  const { name, type, strings } = shape;
  const orElse = (fallback: Expression, present: Expression): Expression =>
    absent ? js`${absent} ? ${fallback} : ${present}` : present;
  const stored = js`${lanes[0]}[${index}]`;
  const marked = shape.hasNulls ? js`${lanes[1]}[${index}] === 1` : undefined;
  const isNull = marked ? block.const(`${name} is null`, absent ? js`${absent} || ${marked}` : marked) : absent;
  if (strings) {
    const code = block.const(`${name} code`, orElse(constant(0), stored));
    return { type, code: js`${strings}[${code}]`, isNull, dictionary: { strings, code } };
  }
  const code = block.const(name, orElse(zeroOf(type), type.kind === 'boolean' ? js`${stored} === 1` : stored));
  return { type, code, isNull, narrow: shape.encoding === 'narrow' };
}

export function writeLanes(
  block: Block,
  shape: Shape,
  lanes: readonly Expression[],
  index: Expression,
  value: Value,
): void {
  const plain = shape.type.kind === 'boolean' ? js`${value.code} ? 1 : 0` : value.code;
  block.add`${lanes[0]}[${index}] = ${shape.strings ? (value.dictionary?.code ?? 0) : plain};`;
  if (shape.hasNulls) block.add`${lanes[1]}[${index}] = ${value.isNull ? js`${value.isNull} ? 1 : 0` : 0};`;
}
