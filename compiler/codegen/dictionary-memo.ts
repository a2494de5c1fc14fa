import { Block } from '../emit/block.ts';
import { identifier } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';
import { lanesOf, readLanes, shapeOf, writeLanes } from './lanes.ts';

/** Generates a function of a string so that, for a dictionary string, it runs once for each code, on first use. */
export function oncePerString(block: Block, hint: string, string: Value, compute: (block: Block) => Value): Value {
  const { dictionary, isNull } = string;
  if (!dictionary) return compute(block);
  const { loop, program } = block;
  const entry = block.const('entry', isNull ? js`${isNull} ? 0 : ${dictionary.code} + 1` : js`${dictionary.code} + 1`);
  const first = new Block(loop, block);
  const value = compute(first);

  const shape = shapeOf(hint, value);
  const valueLanes = lanesOf(shape);
  const memo = program.state(
    `${hint} memo`,
    js`new DictionaryMemo(${dictionary.strings}, [${valueLanes.map(({ type }) => type)}], allocate)`,
  );
  const lanes = [...valueLanes, { hint: `${hint} known`, type: identifier('Uint8Array'), isTyped: true }].map(
    (lane, at) => loop[lane.isTyped ? 'constant' : 'local'](lane.hint, js`${memo}.covering(${at})`),
  );
  const known = lanes[valueLanes.length];
  writeLanes(first, shape, lanes, entry, value);
  block.add`if (${known}[${entry}] === 0) { ${first.body}; ${known}[${entry}] = 1; }`;
  return readLanes(block, shape, lanes, entry);
}
