import { type DataType, type Field, partsOf } from '../../types.ts';
import { takesAnyBytes } from '../columnar/convert.ts';
import { itemsOf, mapOfEntries } from '../columnar/piece.ts';
import type { ColumnPlan, Decode } from '../columnar/plan.ts';
import { check } from '../columnar/site.ts';
import { type StringCoder, stringsOf } from '../columnar/strings.ts';
import { type Decoder, nullsIn } from './array.ts';
import { type Items, listItems, structItems, unionItems } from './children.ts';
import { dictionaryDecoder, runsDecoder } from './encoded.ts';
import { rawIn } from './leaves.ts';
import { type ArrowGroup, type ArrowPart, type ArrowType, innerType, TYPE } from './schema.ts';

type Plan = ColumnPlan<ArrowPart>;

interface Context {
  readonly plan: Plan;
  readonly coder: StringCoder;
  /** Replaces the plan's way of decoding a leaf. */
  readonly decode?: Decode;
}

function itemsDecoder(part: ArrowPart, { type, nullable }: Field, context: Context): Items {
  const decode = decoderOf(part, part.arrow, type, context);
  return function* (array, start, end) {
    const items = itemsOf(yield* decode(array, start, end), type);
    return nullable ? (row) => items[row - start] : (row) => items[row - start] ?? context.plan.site.refuseNull();
  };
}

function groupDecoder(part: ArrowGroup, arrow: ArrowType, type: DataType, context: Context): Decoder {
  const children = partsOf(type).map((field, at) => itemsDecoder(part.children[at], field, context));
  const entries: Items =
    part.kind === 'array' ? children[0] : (array, start, end) => structItems(children, array, start, end);
  return function* (array, start, end) {
    const isUnion = arrow.typeId === TYPE.union;
    const nulls = isUnion ? undefined : yield* nullsIn(array, start, end);
    const item = yield* isUnion
      ? unionItems(children, arrow, array, start, end)
      : part.kind === 'struct'
        ? entries(array, start, end)
        : listItems(entries, arrow, array, start, end, nulls);
    const values = new Array<unknown>(end - start);
    for (let row = start; row < end; row++) {
      values[row - start] = nulls?.[row - start]
        ? ''
        : part.kind === 'map'
          ? mapOfEntries(item(row) as unknown[][], context.plan.site)
          : item(row);
    }
    return { values, nulls, length: end - start };
  };
}

function plainDecoder(part: ArrowPart, arrow: ArrowType, type: DataType, context: Context): Decoder {
  if (part.kind !== 'leaf') return groupDecoder(part, arrow, type, context);
  const decode = context.decode ?? context.plan.decoder(part.stored, type, context.coder);
  const isAnyValid = takesAnyBytes(part.stored, type);
  return function* (array, start, end) {
    const length = end - start;
    const nulls = arrow.typeId === TYPE.null ? new Uint8Array(length).fill(1) : yield* nullsIn(array, start, end);
    return { ...decode(yield* rawIn(array, arrow, start, end, isAnyValid ? undefined : nulls)), nulls, length };
  };
}

function decoderOf(part: ArrowPart, arrow: ArrowType, type: DataType, context: Context): Decoder {
  const { plan } = context;
  const inner = innerType(arrow);
  const asStrings: Context = { ...context, decode: (raw) => ({ values: stringsOf(raw, true, plan.site) }) };
  let decode: Decoder;
  if (!inner) decode = plainDecoder(part, arrow, type, context);
  else if (arrow.typeId === TYPE.runEnds) decode = runsDecoder(decoderOf(part, inner, type, context), arrow, plan.site);
  else {
    const entries = decoderOf(part, inner, type, plan.layout.encoding === 'transient' ? asStrings : context);
    decode = dictionaryDecoder(entries, arrow, type, plan);
  }
  return (array, start, end) => {
    check(start >= 0 && end <= array.length, 'a part has fewer rows than are asked of it');
    return decode(array, start, end);
  };
}

/** The decoder of a column. It remembers the last dictionary that it met. */
export function columnDecoder(plan: Plan, coder: StringCoder): Decoder {
  return decoderOf(plan.part, plan.part.arrow, plan.shape, { plan, coder });
}
