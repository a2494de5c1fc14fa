import { expect, test } from 'vitest';
import { fuseframe } from '../cli/command.js';
import { read } from './samples.js';

/** The sample's answer in plain JavaScript. */
function expectedRows() {
  const losses = new Map();
  for (const { origin, delay, distance } of JSON.parse(read('flights-20k.json'))) {
    if (distance >= 200) losses.set(origin, [...(losses.get(origin) ?? []), Math.max(delay, 0) / (distance / 500)]);
  }
  const worst = new Map();
  for (const line of read('airports.csv').split('\n')) {
    const [iata, name, , state] = line.match(/"[^"]*"|[^,]+/g) ?? [];
    const list = losses.get(iata) ?? [];
    const lost = list.reduce((sum, each) => sum + each, 0) / list.length;
    if (list.length >= 100 && lost > (worst.get(state)?.lost ?? -1))
      worst.set(state, { name, flights: list.length, lost });
  }
  return [...worst]
    .map(([state, { name, flights, lost }]) => [state, name, String(flights), lost.toFixed(1)])
    .sort((a, b) => b[3] - a[3] || a[0].localeCompare(b[0]))
    .slice(0, 10);
}

test('the main sample prints the right table, and where to see the code', () => {
  const { status, stdout, stderr } = fuseframe(['run', 'samples/flights.ts']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const cells = stdout.match(/^\|.*\|$/gm).map((line) =>
    line
      .slice(1, -1)
      .split('|')
      .map((cell) => cell.trim()),
  );
  expect(cells).toEqual([['state', 'airport', 'flights', 'minutesLostPerHour'], ...expectedRows()]);
  expect(stdout).toContain('npm start -- --explain');
});
