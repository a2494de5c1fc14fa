// One engine in a process of its own, which runs a query when it is told to.
import { digest } from './queries.js';

const { queries, toColumns } = await import(`./engines/${process.argv[2]}.js`);

process.on('message', async ({ name, runs, check }) => {
  const times = [];
  let result;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    result = await queries[name]();
    times.push(performance.now() - start);
  }
  process.send({ times, digest: check ? digest(name, await toColumns(result, name)) : undefined });
});
process.send('ready');
