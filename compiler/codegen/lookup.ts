import type { Expression, Identifier } from 'estree';
import type { Block } from '../emit/block.ts';
import { joined } from '../emit/nodes.ts';
import type { Program } from '../emit/program.ts';
import { js, statements } from '../emit/template.ts';

// The two ways to find a key, which group tables and join tables share.

/** One side of a table's box, in a loop's variables. */
export interface Side {
  readonly min: Expression;
  readonly span: Expression;
}

/** A key's cell in a box, which means something only where the key is not outside. */
export function locate(
  block: Block,
  words: readonly Expression[],
  box: readonly Side[],
): { cell: Expression; isOutside: Expression } {
  const offsets = words.map((word, at) => block.const('offset', js`${word} - ${box[at].min} | 0`));
  const cell = offsets.reduce<Expression>(
    (before, offset, at) => (at === 0 ? offset : js`Math.imul(${before}, ${box[at].span}) + ${offset} | 0`),
    offsets[0],
  );
  const tests = offsets.map((offset, at) => js`${offset} >>> 0 >= ${box[at].span}`);
  return { cell, isOutside: joined('||', tests) as Expression };
}

/** A function that probes a table's slots for a key of this width. It adds a missing key to a group table, and gives -1 for a join table. */
export function probeFunction(program: Program, table: 'group' | 'join', width: number): Identifier {
  return program.once(`${table} probe ${width}`, () => {
    const name = program.names.fresh(table === 'group' ? 'find group' : 'find row');
    const words = Array.from({ length: width }, () => program.names.fresh('word'));
    const mixes = words.flatMap((word) => statements`hash = mixHash(hash, ${word});`);
    const differs = words.flatMap((word, at) => statements`if (keys[found * ${width} + ${at}] !== ${word}) continue;`);
    const onMiss =
      table === 'join'
        ? statements`return -1;`
        : statements`${words.flatMap((word, at) => statements`table.key[${at}] = ${word};`)}; return table.insert(slot);`;
    program.addFunction(
      name,
      [js`table` as Identifier, ...words],
      statements`
        const { slots, keys } = table;
        let hash = 0;
        ${mixes};
        for (let slot = hash >>> table.shift; ; slot = (slot + 1) & (slots.length - 1)) {
          const found = slots[slot] - 1;
          if (found < 0) { ${onMiss} }
          ${differs};
          return found;
        }`,
    );
    return name;
  });
}
