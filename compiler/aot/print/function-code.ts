import { types } from '../../../runtime/types.ts';
import type { TableFunction, UserDefined, UserFunction } from '../../ir/user-function.ts';
import { examine, typedCallee } from '../../udf/examine.ts';
import { ANY } from '../../udf/js-type.ts';
import { mapped, MappedText } from '../source/mapped-text.ts';
import type { FileParts } from './query-code.ts';

/** The kinds of user function that a generated module can export. */
export type ExportedFunction = Exclude<UserDefined, TableFunction>;

const KINDS = { userFunction: 'udf', userAggregate: 'udaf', batchFunction: 'batchUdf', groupFunction: 'groupUdf' };

function partsOf(own: ExportedFunction): Record<string, UserFunction> {
  if (own.kind === 'userAggregate') return { init: own.init, update: own.update, finish: own.finish };
  return { fn: own.kind === 'userFunction' ? own : own.fn };
}

/** A user function as a `BuiltFunction`. Its text is asked for once the whole file is linked. */
export function functionCode(own: ExportedFunction, local: string, parts: FileParts): () => MappedText[] {
  const all = partsOf(own);
  const [takes, gives] = own.kind === 'userAggregate' ? [own.update, own.finish] : [all.fn, all.fn];
  const anything = Array.from({ length: Math.max(gives.fn.length, 1) }, () => ({ type: ANY }));
  const returns =
    own.kind === 'batchFunction' ? (gives.returns ?? types.double) : typedCallee(examine(gives, anything)).type;
  const pieces = Object.entries(all).map(([key, fn]) => ({
    key,
    piece: parts.functions.write({ fn, capture: undefined }, parts.lasting, parts),
  }));
  const described = `kind: "${KINDS[own.kind]}", returns: ${JSON.stringify(returns)}, acceptsNull: ${String(takes.acceptsNull)}`;
  return () => [
    mapped`const ${local} = { ${described}, ${MappedText.join(
      pieces.map(({ key, piece }) => mapped`${key}: ${piece()}`),
      ', ',
    )} };`,
  ];
}
