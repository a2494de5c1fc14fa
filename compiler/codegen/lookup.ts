import type { Expression, Identifier, Statement } from 'estree';
import type { Block } from '../emit/block.ts';
import { constant } from '../emit/nodes.ts';
import type { Program } from '../emit/program.ts';
import { js, statements } from '../emit/template.ts';

// The two ways to find a key, which group tables and join tables share.

const LONGEST_CHAIN = 32;

/** One side of a table's box, in a loop's variables. */
export interface Side {
  readonly min: Expression;
  readonly span: Expression;
}

/** A key's cell in a box, which means something only where the key is inside. */
export function locate(
  block: Block,
  words: readonly Expression[],
  box: readonly Side[],
): { cell: Expression; isInside: Expression } {
  let cell: Expression = constant(0);
  let isInside: Expression = constant(true);
  words.forEach((word, at) => {
    const offset = block.const('offset', js`${word} - ${box[at].min} | 0`);
    const fits = js`${offset} >>> 0 < ${box[at].span}`;
    // A key of thousands of words must not nest as deep.
    if (at % LONGEST_CHAIN === LONGEST_CHAIN - 1)
      [cell, isInside] = [block.const('cell', cell), block.const('is inside', isInside)];
    cell = at === 0 ? offset : js`Math.imul(${cell}, ${box[at].span}) + ${offset} | 0`;
    isInside = at === 0 ? fits : js`${isInside} && ${fits}`;
  });
  return { cell, isInside };
}

/** One word of a key in a table's array of keys. */
export function keyWord(keys: Expression, index: Expression, width: number, at: number): Expression {
  const start = width === 1 ? index : js`${index} * ${width}`;
  return at === 0 ? js`${keys}[${start}]` : js`${keys}[${start} + ${at}]`;
}

/** Adds a key at the free `slot`. */
function addGroup(words: readonly Identifier[]): Statement[] {
  return statements`
    if (table.size === table.capacity) return table.rebuild([${words}]);
    const added = table.size++;
    ${words.flatMap((word, at) => statements`${keyWord(js`keys`, js`added`, words.length, at)} = ${word};`)};
    slots[slot] = tag | (added + 1);
    return added;`;
}

/** A function that probes a table's slots for a key of this width. It adds a missing key to a group table, and gives -1 for a join table. */
export function probeFunction(program: Program, table: 'group' | 'join', width: number): Identifier {
  return program.once(`${table} probe ${width}`, () => {
    const name = program.names.fresh(table === 'group' ? 'find group' : 'find row');
    const words = Array.from({ length: width }, () => program.names.fresh('word'));
    const mixes = words.flatMap((word) => statements`hash = mixHash(hash, ${word});`);
    const differs = words.flatMap(
      (word, at) => statements`if (${keyWord(js`keys`, js`found`, width, at)} !== ${word}) continue;`,
    );
    const onMiss = table === 'join' ? statements`return -1;` : addGroup(words);
    program.addFunction(
      name,
      [js`table` as Identifier, ...words],
      statements`
        const { slots, keys, shift } = table;
        let hash = 0;
        ${mixes};
        const mask = slots.length - 1;
        const tag = hash << (32 - shift);
        ${table === 'group' ? statements`table.probes++;` : []};
        for (let slot = hash >>> shift; ; slot = (slot + 1) & mask) {
          const entry = slots[slot];
          if (entry === 0) { ${onMiss} }
          if ((entry & ~mask) !== tag) continue;
          const found = (entry & mask) - 1;
          ${differs};
          return found;
        }`,
    );
    return name;
  });
}
