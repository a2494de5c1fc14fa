// Usage: node test/bench/chart.js udf.json groupby.json ... > docs/performance.svg
// Draws results saved with --json: a line for each suite, and on it a dot for each query.
import { readFileSync } from 'node:fs';
import { geometricMean, nativeRatios } from './ratios.js';

const [WIDTH, LEFT, RIGHT, TOP, LINE] = [860, 150, 70, 70, 46];
const RADIUS = 4;

// Each of these has enough contrast on white and on black, so the picture needs no background.
const [INK, WIN, LOSS] = ['#778089', '#2f81f7', '#d4651b'];

const escaped = (text) => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const rounded = (value) => (typeof value === 'number' ? Number(value.toFixed(2)) : value);

function tag(name, attributes, content = '') {
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${rounded(value)}"`);
  return `<${name}${list.join('')}>${content}</${name}>`;
}

const label = (x, y, anchor, text, more) => tag('text', { x, y, 'text-anchor': anchor, ...more }, escaped(text));
const upright = (x, y1, y2, more) => tag('line', { x1: x, x2: x, y1, y2, stroke: INK, ...more });

function readSuite(path) {
  const { suite, options, queries } = JSON.parse(readFileSync(path, 'utf8'));
  const ratios = nativeRatios(queries).sort((a, b) => a.ratio - b.ratio);
  if (ratios.length === 0) throw new Error(`${path} has no times of a native peer.`);
  return { name: options.nulls ? `${suite}, ${options.nulls}% nulls` : suite, ratios };
}

const suites = process.argv.slice(2).map(readSuite);
if (suites.length === 0) throw new Error('Name one or more files that the benchmark has saved with --json.');

const powers = suites.flatMap(({ ratios }) => ratios.map(({ ratio }) => Math.log2(ratio)));
const [least, most] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))];
const xOf = (ratio) => LEFT + ((Math.log2(ratio) - least) / (most - least)) * (WIDTH - LEFT - RIGHT);
const bottom = TOP + suites.length * LINE;

function gridLine(power) {
  const x = xOf(2 ** power);
  return [
    upright(x, TOP, bottom, { opacity: power === 0 ? 1 : 0.25 }),
    label(x, bottom + 18, 'middle', power < 0 ? `1/${2 ** -power}` : `${2 ** power}`),
  ];
}

function suiteLine({ name, ratios }, at) {
  const y = TOP + (at + 0.42) * LINE;
  const mean = geometricMean(ratios);
  const [worst] = ratios;
  // Neighbours take turns among three heights, so that none hides another.
  const dots = ratios.map(({ title, ratio }, place) =>
    tag(
      'circle',
      { cx: xOf(ratio), cy: y + [0, -6, 6][place % 3], r: RADIUS, fill: ratio < 1 ? LOSS : WIN, opacity: 0.85 },
      tag('title', {}, escaped(`${title}: ${ratio.toFixed(2)}`)),
    ),
  );
  return [
    label(LEFT - 14, y + 4, 'end', name),
    ...dots,
    upright(xOf(mean), y - 12, y + 12, { 'stroke-width': 3 }),
    label(xOf(worst.ratio) - RADIUS, y + 23, 'start', `least: ${worst.title}, ${worst.ratio.toFixed(2)}`, {
      'font-size': 10,
    }),
    label(WIDTH - 10, y + 4, 'end', mean.toFixed(2), { 'font-weight': 'bold' }),
  ];
}

const heading = "The faster native peer's time over fuseframe's";
const parts = [
  tag('title', {}, heading),
  label(10, 22, 'start', heading, { 'font-size': 16, 'font-weight': 'bold' }),
  label(10, 41, 'start', 'A dot is a query, and a bar the geometric mean of a suite. The axis is logarithmic.'),
  label(xOf(1) - 8, TOP - 6, 'end', 'slower', { fill: LOSS }),
  label(xOf(1) + 8, TOP - 6, 'start', 'faster', { fill: WIN }),
  label(WIDTH - 10, TOP - 6, 'end', 'mean'),
  ...Array.from({ length: most - least + 1 }, (_, at) => gridLine(least + at)).flat(),
  ...suites.flatMap(suiteLine),
];
const frame = { xmlns: 'http://www.w3.org/2000/svg', viewBox: `0 0 ${WIDTH} ${bottom + 28}`, role: 'img' };
console.log(
  tag('svg', { ...frame, 'font-family': 'sans-serif', 'font-size': 13, fill: INK }, `\n${parts.join('\n')}\n`),
);
