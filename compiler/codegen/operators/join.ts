import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { constant, identifier } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { constantValue } from '../../emit/value.ts';
import { idsOf } from '../../ir/expression-tools.ts';
import type { Join } from '../../ir/plan.ts';
import type { Consumer, Generator, Operator } from '../generator.ts';
import { HeldSide } from '../held-side.ts';
import { Junction } from '../junction.ts';
import { shapeOf } from '../lanes.ts';
import type { Row } from '../row.ts';
import { dropUnless } from './filter.ts';

/** A probing row and what it probes. */
interface Probe {
  readonly plan: Join;
  readonly held: HeldSide;
  readonly block: Block;
  readonly row: Row;
  /** Generates what else happens when a held row matches. */
  readonly onMatch?: (block: Block, match: Expression) => void;
}

function testMatch({ plan, held, row, onMatch }: Probe, block: Block, match: Expression): void {
  held.define(row, match);
  dropUnless(block, row, plan.predicates);
  onMatch?.(block, match);
}

// The loops over matches test at their end. Where no key is repeated V8 then sees that they never go round.

function eachMatch(probe: Probe, consume: Consumer): void {
  const { held, block, row } = probe;
  const { match, advance } = held.candidates(block, row);
  const body = block.nested((inner) => {
    testMatch(probe, inner, match);
    consume(inner, row);
  });
  block.add`if (${match} >= 0) do { ${body} } while (${advance});`;
}

/** A row that matched nothing goes round once with nulls, so what follows is generated once. */
function eachMatchOrNulls(probe: Probe, consume: Consumer): void {
  const { plan, held, block, row } = probe;
  const { match, advance } = held.candidates(block, row);
  // Where predicates can turn every candidate down, the round with nulls comes after theirs.
  const pending = plan.predicates.length > 0 ? block.let('pending', constant(true)) : undefined;
  const body = block.nested((inner) => {
    const absent = inner.const('absent', js`${match} < 0`);
    if (pending ?? probe.onMatch) inner.unless(absent, (found) => testMatch(probe, found, match));
    if (pending) inner.add`${pending} = false;`;
    held.define(row, match, absent);
    consume(inner, row);
  });
  const goesOn = pending ? js`${advance} || (${match} = -1, ${pending})` : advance;
  block.add`do { ${body} } while (${match} >= 0 && ${goesOn});`;
}

/** The test that some held row matches. */
function anyMatch(probe: Probe): Expression {
  const { plan, held, block, row } = probe;
  if (plan.predicates.length === 0) return js`${held.candidates(block, row).match} >= 0`;
  const found = block.let('found', constant(false));
  eachMatch(probe, (inner) => inner.add`${found} = true; break;`);
  return found;
}

/** The object whose `matched` has a byte for each held row. */
function marksFor({ program }: Generator, held: HeldSide): Expression {
  const marks = program.state('marks', js`{ matched: null }`);
  program.addStep(js`() => ${marks}.matched = allocate(Uint8Array, ${held.store.buffer}.length)`);
  return marks;
}

/** A right or full join, which ends with the held rows that nothing matched. */
const keepingRight: Operator<Join> = (plan, generator, consume) => {
  const held = new HeldSide(generator, plan, true);
  const marks = marksFor(generator, held);
  const isLeft = idsOf(plan.left.output);

  const junction = generator.produceFor(plan.left, (block, row) => {
    const matched = block.loop.constant('matched', js`${marks}.matched`);
    const made: Junction[] = [];
    const probe: Probe = { plan, held, block, row, onMatch: (found, match) => found.add`${matched}[${match}] = 1;` };
    (plan.type === 'full' ? eachMatchOrNulls : eachMatch)(probe, (inner) => {
      const values = plan.output.map((column) => row.stored(inner, column));
      const shapes = plan.output.map(({ id, name }, at) => {
        const shape = shapeOf(name, values[at]);
        return isLeft.has(id) ? { ...shape, hasNulls: true } : shape;
      });
      made.push(new Junction(generator, 'joined', shapes));
      made[0].send(inner, values);
    });
    return made[0];
  });

  generator.run('emit unmatched', held.store.batches, (block, row) => {
    block.add`if (${block.loop.local('matched', js`${marks}.matched`)}[i] === 1) continue;`;
    held.define(row, identifier('i'));
    junction.send(
      block,
      plan.output.map((column) =>
        isLeft.has(column.id) ? constantValue(null, column.type) : row.value(block, column),
      ),
    );
  });
  junction.receive(plan.output, consume);
};

/** A semi or an anti join that holds the rows it may keep, marks those that match, and passes them on at the end. */
const markingRight: Operator<Join> = (plan, generator, consume) => {
  const isAnti = plan.type === 'right anti';
  const held = new HeldSide(generator, plan, isAnti);
  const marks = marksFor(generator, held);
  generator.produce(plan.left, (block, row) => {
    const matched = block.loop.constant('matched', js`${marks}.matched`);
    const { match, advance } = held.candidates(block, row);
    const body = block.nested((inner) => {
      // Without predicates the rows of a key are all marked at once.
      if (plan.predicates.length === 0) inner.add`if (${matched}[${match}] === 1) break;`;
      else inner.add`if (${matched}[${match}] === 1) continue;`;
      testMatch({ plan, held, block, row }, inner, match);
      inner.add`${matched}[${match}] = 1;`;
    });
    block.add`if (${match} >= 0) do { ${body} } while (${advance});`;
  });
  generator.run('emit marked', held.store.batches, (block, row) => {
    block.add`if (${block.loop.local('matched', js`${marks}.matched`)}[i] === ${Number(isAnti)}) continue;`;
    held.define(row, identifier('i'));
    consume(block, row);
  });
};

export const join: Operator<Join> = (plan, generator, consume) => {
  if (plan.type === 'right semi' || plan.type === 'right anti') {
    markingRight(plan, generator, consume);
    return;
  }
  if (plan.type === 'right' || plan.type === 'full') {
    keepingRight(plan, generator, consume);
    return;
  }
  const held = new HeldSide(generator, plan, false);
  generator.produce(plan.left, (block, row) => {
    const probe = { plan, held, block, row };
    if (plan.type === 'inner') eachMatch(probe, consume);
    else if (plan.type === 'left') eachMatchOrNulls(probe, consume);
    else {
      const found = anyMatch(probe);
      block.add`if (${plan.type === 'semi' ? js`!${found}` : found}) continue;`;
      consume(block, row);
    }
  });
};
