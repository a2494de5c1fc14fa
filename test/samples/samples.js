import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { fuseframe, root } from '../cli/command.js';

export const read = (name) => readFileSync(`${root}node_modules/vega-datasets/data/${name}`, 'utf8');

/** The rows of each table that a sample prints, without its header. Numbers are read as such. */
export function tablesOf(sample) {
  const { status, stdout, stderr } = fuseframe(['run', `samples/${sample}.ts`]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const cellsOf = (line) => line.match(/[^|]+/g).map((cell) => (Number.isNaN(+cell) ? cell.trim() : +cell));
  const blocks = stdout.match(/(^\|.*\|\n)+/gm);
  return blocks.filter((_, at) => at % 2 === 1).map((block) => block.trim().split('\n').map(cellsOf));
}

export const days = read('seattle-weather.csv')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','))
  .map(([date, rain, high, low, wind, weather]) => ({
    date,
    rain: +rain,
    high: +high,
    low: +low,
    wind: +wind,
    weather,
  }));

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
