import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A standalone master and a worker with two cores, on loopback. pip's pyspark has no start-master.sh. */
export async function startCluster(scratch) {
  const find = 'import os, pyspark; print(os.path.dirname(pyspark.__file__))';
  const home = execFileSync(process.env.PYSPARK_PYTHON, ['-c', find], { encoding: 'utf8' }).trim();
  const env = {
    ...process.env,
    SPARK_HOME: home,
    SPARK_DAEMON_MEMORY: '512m',
    SPARK_DAEMON_JAVA_OPTS: '-Dspark.master.rest.enabled=false -XX:+UseSerialGC -XX:TieredStopAtLevel=1',
  };
  const port = await freePort();
  const master = `spark://127.0.0.1:${port}`;
  const daemons = [];
  const start = (name, ready, ...args) =>
    new Promise((resolve, reject) => {
      const all = [`org.apache.spark.deploy.${name}`, '--host', '127.0.0.1', '--webui-port', '0', ...args];
      const child = spawn(join(home, 'bin/spark-class'), all, {
        env,
        cwd: scratch,
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      daemons.push(child);
      let log = '';
      child.stderr.on('data', (text) => (log = (log + text).slice(-5000)).includes(ready) && resolve());
      child.on('exit', () => reject(new Error(log)));
    });
  const stop = () => Promise.all(daemons.map((child) => child.kill() && once(child, 'exit')));
  process.on('exit', stop);
  await start('master.Master', 'I have been elected leader', '--port', String(port));
  await start(
    'worker.Worker',
    'Successfully registered',
    '--cores',
    '2',
    '--memory',
    '4g',
    '--work-dir',
    join(scratch, 'work'),
    master,
  );
  return { master, stop };
}

/** The processes that have this text in their command, and this variable in their environment. */
export function processesWith(text, marker) {
  const lines = execFileSync('ps', ['axeww', '-o', 'pid=,stat=,command='], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  }).split('\n');
  return lines
    .filter((line) => line.includes(text) && line.includes(marker) && !/^\s*\d+ Z|ps axeww/.test(line))
    .map((line) => parseInt(line));
}
