import type { Expression } from 'estree';
import { types } from '../../runtime/types.ts';
import { Block } from '../emit/block.ts';
import { identifier } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';
import { lanesOf, readLanes, shapeOf, writeLanes } from './lanes.ts';

/** A string with its code in a new dictionary. */
export function numbered(block: Block, hint: string, given: Value): Value {
  const { type, code, isNull } = block.hold(hint, given);
  const interner = block.program.state(`${hint} ids`, js`new Interner()`);
  const strings = block.program.state(`${hint} strings`, js`${interner}.values`);
  return {
    type,
    code,
    isNull,
    dictionary: { strings, code: js`${interner}.intern(${isNull ? js`${isNull} ? '' : ${code}` : code})` },
  };
}

/** Generates a function of a string so that, for a dictionary string, it runs once for each code, on first use. */
export function oncePerString(block: Block, hint: string, string: Value, compute: (block: Block) => Value): Value {
  const { transient, isNull } = string;
  const dictionary = transient ?? string.dictionary;
  if (!dictionary) return compute(block);
  const { loop, program } = block;
  const entry = block.const('entry', isNull ? js`${isNull} ? 0 : ${dictionary.code} + 1` : js`${dictionary.code} + 1`);
  const first = new Block(loop, block);
  const computed = compute(first);
  // A dictionary that lasts bounds the number of results, so they can have one of their own.
  const value = string.dictionary && computed.type.kind === 'string' ? numbered(first, hint, computed) : computed;

  const shape = shapeOf(hint, value);
  const valueLanes = lanesOf(shape);
  const memo = program.state(
    `${hint} memo`,
    js`new DictionaryMemo(${transient ? js`[]` : dictionary.strings}, [${valueLanes.map(({ type }) => type)}], allocate)`,
  );
  // Constants are computed in order, so this comes before the lanes.
  if (transient) loop.constant(`${hint} memo`, js`${memo}.follow(${transient.strings})`);
  const lanes = [...valueLanes, { hint: `${hint} known`, type: identifier('Uint8Array'), isTyped: true }].map(
    (lane, at) => loop[lane.isTyped ? 'constant' : 'local'](lane.hint, js`${memo}.covering(${at})`),
  );
  const known = lanes[valueLanes.length];
  writeLanes(first, shape, lanes, entry, value);
  block.add`if (${known}[${entry}] === 0) { ${first.body}; ${known}[${entry}] = 1; }`;
  const result = readLanes(block, shape, lanes, entry);
  // Its own dictionary grows during a batch, so a later memo goes by this one's entries.
  return shape.type.kind === 'string'
    ? { ...result, transient: { strings: js`${memo}.covering(0)`, code: entry } }
    : result;
}

/** The id that an interner gives a string, asked for once for each code that the string has. */
export function idOfString(block: Block, string: Value, ask: Expression): Expression {
  const code = string.isNull && string.transient ? js`${string.isNull} ? 0 : ${ask}` : ask;
  return oncePerString(block, 'id', string, () => ({ type: types.int, code })).code;
}

/** A transient string with a code that lasts, in a dictionary of just the strings that come here. Other values as they are. */
export function lasting(block: Block, value: Value): Value {
  if (!value.transient || value.dictionary) return value;
  const interner = block.program.state('string ids', js`new Interner()`);
  const strings = block.program.state('strings', js`${interner}.values`);
  const code = idOfString(block, value, js`${interner}.intern(${value.code})`);
  return { type: value.type, code: value.code, isNull: value.isNull, dictionary: { strings, code } };
}
