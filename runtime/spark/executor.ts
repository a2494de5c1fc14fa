// The Node process beside each of Spark's Python workers. The build bundles it with the runtime, to be shipped.
// It talks on two pipes of its own, so what a user's function prints goes to the executor's log.

import { Socket } from 'node:net';
import { pathToFileURL } from 'node:url';
import type { BuiltFunction } from '../built/functions.ts';
import { FuseframeError } from '../errors.ts';
import * as runtime from '../index.ts';
import { callBuilt } from './functions.ts';
import { type Message, readMessages, sendMessage } from './messages.ts';
import { fromPortable } from './portable.ts';
import { runStage, type Stage } from './stage.ts';

type Request =
  | { readonly op: 'stage'; readonly file: string; readonly now: number }
  | { readonly op: 'call'; readonly file: string; readonly name: string }
  | { readonly op: 'rows' | 'end' };

const [readFd, writeFd] = process.argv.slice(2).map(Number);
const requests = readMessages<Request>(new Socket({ fd: readFd, readable: true, writable: false }));
const replies = new Socket({ fd: writeFd, readable: false, writable: true });
/** Those of the latest job. The next one must not see what their functions have changed. */
const stages = new Map<string, Stage>();
let job: number | undefined;

async function receive(): Promise<Message<Request>> {
  const { value } = await requests.next();
  return value ?? process.exit();
}

/** Python sends a piece only when it is asked for, so the two sides never wait on each other. */
async function* pulled(): AsyncGenerator<Uint8Array> {
  for (;;) {
    sendMessage(replies, { op: 'pull' });
    const { head, body } = await receive();
    if (head.op === 'end') return;
    yield body;
  }
}

async function serve({ head, body }: Message<Request>): Promise<void> {
  if (!('file' in head)) return;
  const exports = (await import(pathToFileURL(head.file).href)) as Record<string, unknown>;
  if (head.op === 'call') {
    sendMessage(replies, { op: 'rows' }, callBuilt(exports[head.name] as BuiltFunction, head.name, body));
    return;
  }
  if (job !== head.now) stages.clear();
  job = head.now;
  const stage = stages.get(head.file) ?? (exports.default as (given: object) => Stage)({ ...runtime, fromPortable });
  stages.set(head.file, stage);
  for await (const piece of runStage(stage, pulled(), head.now)) {
    sendMessage(replies, { op: 'rows' }, piece);
    if (replies.writableNeedDrain) await new Promise((resolve) => replies.once('drain', resolve));
  }
}

for (;;) {
  try {
    await serve(await receive());
    sendMessage(replies, { op: 'done' });
  } catch (error) {
    const code = error instanceof FuseframeError ? error.code : 'SPARK_FAILED';
    const { message = String(error), cause = error } = error as Partial<Error>;
    sendMessage(replies, { op: 'error', code, message, stack: (cause as Partial<Error> | null)?.stack });
  }
}
