// One engine in a process of its own, which runs a query when it is told to.
import { digest } from './digest.js';

const [suite, engine] = process.argv.slice(2);
const { QUERIES } = await import(`./suites/${suite}/queries.js`);
const { queries, toColumns } = await import(`./suites/${suite}/${engine}.js`);

process.on('message', async ({ name, runs, check }) => {
  const times = [];
  let result;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    result = await queries[name]();
    times.push(performance.now() - start);
  }
  process.send({ times, digest: check ? digest(QUERIES[name], await toColumns(result, name)) : undefined });
});
process.send(Object.keys(queries));
