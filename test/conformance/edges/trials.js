// A trial is some calls over some groups of rows, and has a result for each call and group. There is one call or one group.
import { crc32 } from 'node:zlib';
import { Dice } from '../../dice.js';
import { Arguments } from './arguments.js';
import { castTrials } from './casts.js';

/** How each round chooses its types, and how many lists of arguments it tries. */
const SCALAR_ROUNDS = [
  ['example', 14],
  ['full', 10],
  ['declared', 7],
  ['coerced', 4],
  ['coerced', 4],
];
const GENERIC_ROUNDS = Array(4).fill(['declared', 5]);
const AGGREGATE_ROUNDS = ['example', 'full', 'declared', 'declared', 'coerced'];
const GROUP_SIZES = [1, 2, 2, 3, 4, 6];
const NO_COLUMNS = [[[]]];

const distinct = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];

/** These take their data in a clause, which their descriptions do not count among the parameters. */
const WITHIN_GROUP = ['percentile_cont', 'percentile_disc'];

function callOf(name, args) {
  if (WITHIN_GROUP.includes(name)) return `${name}(${args[1]}) WITHIN GROUP (ORDER BY ${args[0]})`;
  if (/^(?!and$|or$)\w/.test(name)) return `${name}(${args.join(', ')})`;
  return args.length === 1 ? `${name}(${args[0]})` : `(${args.join(` ${name} `)})`;
}

/** Calls with these arguments, of which those that `isColumn` picks come from the rows instead. */
function overColumns(name, args, isColumn, groups) {
  let columns = 0;
  const call = callOf(
    name,
    args.map((sql, at) => (isColumn(at) ? `a${columns++}` : sql)),
  );
  const narrowed = groups.map((rows) => rows.map((row) => row.filter((_, at) => isColumn(at))));
  return { calls: [call], groups: distinct(narrowed) };
}

function overLiterals(name, lists, groups) {
  return { calls: distinct(lists).map((args) => callOf(name, args)), groups };
}

function scalarTrials(name, slots, size, round) {
  const draw = () => slots.map((slot) => slot.next());
  const withNull = (text) => slots.flatMap((slot, at) => (slot.type ? [draw().with(at, text ?? slot.null)] : []));
  // The third round has no null, so that its columns are not nullable.
  const nulls = round === 2 ? [] : withNull().slice(round === 0 ? 0 : -1);
  const lists = [...Array.from({ length: size }, draw), ...nulls];
  const trials = [overLiterals(name, lists, NO_COLUMNS)];
  if (slots.length === 0) return trials;
  const groups = lists.map((args) => [args]);
  trials.push(overColumns(name, lists[0], (at) => slots[at].type, groups));
  if (round === 0) trials.push({ ...overLiterals(name, withNull('NULL'), NO_COLUMNS), hasMixedTypes: true });
  if (round < 2 && slots.filter(({ type }) => type).length > 1) {
    const constants = slots.map((slot) => (round === 0 && slot.own) || slot.next());
    trials.push(overColumns(name, constants, (at) => at === slots.findIndex(({ type }) => type), groups));
  }
  return trials;
}

function aggregateTrials(name, slots, dice, round) {
  const row = () => slots.map((slot) => (round !== 2 && dice.chance(0.15) ? slot.null : slot.next()));
  const groups = GROUP_SIZES.map((size) => dice.several(size, size, row));
  // Of tied values, any is a right mode.
  if (name === 'mode')
    for (const rows of groups) rows.push(...Array(rows.length + 1).fill(slots.map(({ next }) => next())));
  if (round !== 2) groups.push([slots.map((slot) => slot.null)]);
  const constants = slots.map((slot) => (round < 3 && slot.own) || slot.next());
  const trials = [overColumns(name, constants, (at) => slots[at].isData, groups)];
  if (round === 0) trials.push(overLiterals(name, dice.several(4, 4, row), [[[], [], []]]));
  return trials.map((trial) => ({ ...trial, isGrouped: true }));
}

/** All the rows that a generator makes are one result. */
function generatorTrials(name, slots) {
  const draw = () => slots.map((slot) => slot.next());
  const rows = [...Array.from({ length: 6 }, draw), slots.map((slot) => slot.null)];
  const constants = slots.map((slot) => slot.own ?? slot.next());
  return [
    overLiterals(name, [draw()], NO_COLUMNS),
    // The first argument of `stack` must be a constant.
    overColumns(name, constants, (at) => at > 0 || name !== 'stack', [rows]),
  ].map((trial) => ({ ...trial, isGenerator: true }));
}

/** The trials of a function, which its name, its description and the seed decide. `typeOf` types a constant. */
export function trialsOf(definition, seed, typeOf) {
  const { name, kind } = definition;
  const dice = new Dice(crc32(name) + seed);
  if (name === 'cast' || name === 'try_cast') return castTrials(name, dice);
  const description = WITHIN_GROUP.includes(name)
    ? { params: { x: 'number', fraction: 'double' }, example: [`${name}(x, 0.25)`] }
    : definition.description;
  const source = new Arguments(dice, { name, description }, typeOf);
  if (kind === 'aggregate') {
    return AGGREGATE_ROUNDS.flatMap((style, round) => aggregateTrials(name, source.slots(style), dice, round));
  }
  if (kind === 'generator')
    return distinct(AGGREGATE_ROUNDS.flatMap((style) => generatorTrials(name, source.slots(style))));
  const rounds = [...SCALAR_ROUNDS, ...(source.isGeneric ? GENERIC_ROUNDS : [])];
  return distinct(rounds.flatMap(([style, size], round) => scalarTrials(name, source.slots(style), size, round)));
}

/** The query of a trial. Its columns are the group's number `g`, and `c0` and so on for the calls. */
export function queryOf({ calls, groups, isGrouped, isGenerator }) {
  const tuples = groups.flatMap((rows, at) => rows.map((row) => `(${[at, ...row].join(', ')})`));
  const table = `VALUES ${tuples.join(', ')} AS t(${['g', ...groups[0][0].map((_, at) => `a${at}`)].join(', ')})`;
  if (isGenerator) return `SELECT 0 AS g, collect_list(struct(*)) AS c0 FROM (SELECT g, ${calls[0]} FROM ${table})`;
  const list = calls.map((call, at) => `${call} AS c${at}`).join(', ');
  return `SELECT g, ${list} FROM ${table}${isGrouped ? ' GROUP BY g' : ''}`;
}

/** A trial cut into parts of at most `size` results. */
export function cut(trial, size) {
  const key = trial.calls.length > 1 ? 'calls' : 'groups';
  const items = trial[key];
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => ({
    ...trial,
    [key]: items.slice(at * size, (at + 1) * size),
  }));
}
