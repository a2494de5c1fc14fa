import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CACHE, python, PYTHON_SOURCES, sparkEnvironment } from './environment.js';

function start() {
  const binary = python('requirements.txt');
  const scratch = mkdtempSync(join(CACHE, 'run-'));
  const logPath = join(scratch, 'spark.log');
  const log = openSync(logPath, 'w');
  const child = spawn(binary, ['-B', join(PYTHON_SOURCES, 'server.py')], {
    cwd: scratch,
    stdio: ['pipe', 'pipe', log],
    env: sparkEnvironment(binary, scratch),
  });
  closeSync(log);
  // A broken pipe is reported by the missing reply, with the log.
  child.stdin.on('error', () => {});
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return { child, scratch, logPath, replies, closed: once(child, 'close') };
}

/** A local Spark, started at the first request. */
class Spark {
  #server;

  async #send(request) {
    const { child, replies, logPath } = (this.#server ??= start());
    child.stdin.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await replies.next();
    if (done) throw new Error(`Spark stopped. Its log ends:\n${readFileSync(logPath, 'utf8').slice(-3000)}`);
    return JSON.parse(value);
  }

  /** Forgets every view. */
  async newSession() {
    await this.#send({});
  }

  /**
   * Resolves to `{ columns, rows, runs?, open?, pool? }`, or to `{ error, message }` if Spark rejects the statement.
   * With `probe: false` Spark does not look for ties and other things that the query leaves undecided.
   */
  ask(sql, { params, settings, probe } = {}) {
    return this.#send({ sql, params, settings, probe });
  }

  /** Resolves to `{ text }`, the rows as Java prints them, or to a rejection. It costs half of what `ask` does. */
  print(sql) {
    return this.#send({ sql, printed: true });
  }

  async stop() {
    if (!this.#server) return;
    const { child, closed, scratch } = this.#server;
    child.stdin.end();
    await closed;
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function withSpark(work) {
  const spark = new Spark();
  try {
    return await work(spark);
  } finally {
    await spark.stop();
  }
}
