import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { js } from '../../emit/template.ts';
import { presentOf, zoneOf } from '../../emit/time.ts';
import type { Described } from '../description.ts';
import { simple } from '../simple.ts';

function today(block: Block): Expression {
  const { program } = block;
  return program.once('today', () =>
    program.state('today', js`timestampToDate(${presentOf(block)}(), ${zoneOf(block)})`),
  );
}

export const present: readonly Described[] = [
  simple({
    name: 'current_date',
    aliases: ['curdate'],
    params: {},
    returns: 'date',
    about: "Today in the query's time zone. It has one value for a run.",
    example: ["current_date() > DATE '2020-01-01'", 'true'],
    spell: () => 'current_date()',
    emit: (_, { block }) => today(block),
  }),
  simple({
    name: 'current_timestamp',
    aliases: ['now'],
    params: {},
    returns: 'timestamp',
    about: 'The present, to the millisecond. It has one value for a run.',
    example: ['current_timestamp() = now()', 'true'],
    emit: (_, { block }) => js`${presentOf(block)}()`,
  }),
  simple({
    name: 'current_timezone',
    params: {},
    returns: 'string',
    about: "The query's time zone.",
    example: ['current_timezone()', 'UTC'],
    emit: (_, { block }) => js`${block.program.timeZone}`,
  }),
];
