import { unlessAborted } from '../../abort.ts';
import { FuseframeError } from '../../errors.ts';
import { failing, ignore, type Output } from './sink.ts';

/** Closes the stream at the end, and aborts it on a failure. */
export function streamOutput(stream: WritableStream<Uint8Array>): Output {
  if (stream.locked) throw new FuseframeError('INVALID_ARGUMENT', 'The stream already has a writer.');
  const writer = stream.getWriter();
  const name = 'the stream';
  return {
    name,
    isLive: true,
    write: (bytes) => writer.write(bytes).catch(failing(name)),
    close: () => writer.close().catch(failing(name)),
    abort: (reason) => writer.abort(reason).catch(ignore),
  };
}

/** An output that stops waiting at the signal, since a stream's reader may have stalled for good. */
export function untilAborted(output: Output, signal: AbortSignal | undefined): Output {
  return {
    ...output,
    write: (bytes) => unlessAborted(output.write(bytes), signal),
    close: () => unlessAborted(output.close(), signal),
    abort: (reason) => unlessAborted(output.abort(reason), signal).catch(ignore),
  };
}

/** Leaves standard output open, since the program may have more to print. */
export function standardOutput(): Output {
  const name = 'standard output';
  const { stdout } = process;
  const write = (bytes: Uint8Array): Promise<void> =>
    new Promise<void>((resolve, reject) => {
      stdout.write(bytes, (error) => {
        // The failure comes as an event too, which would end the process if nothing heard it.
        if (error) stdout.once('error', ignore);
        if (error) reject(error);
        else resolve();
      });
    }).catch(failing(name));
  return { name, isLive: true, write, close: () => Promise.resolve(), abort: () => Promise.resolve() };
}

/** Adds what is written to `pieces`. */
export function memoryOutput(pieces: Uint8Array[]): Output {
  const write = (bytes: Uint8Array): Promise<void> => {
    // A view would keep all of a larger buffer alive.
    pieces.push(bytes.length < bytes.buffer.byteLength ? bytes.slice() : bytes);
    return Promise.resolve();
  };
  return { name: 'the bytes', write, close: () => Promise.resolve(), abort: () => Promise.resolve() };
}

export function gzipped(output: Output): Output {
  const { readable, writable } = new CompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const passOn = async (): Promise<void> => {
    for (let next = await reader.read(); !next.done; next = await reader.read()) await output.write(next.value);
  };
  const passed = passOn();
  // A failure of the output stops the compressor, so that no write waits on it for ever.
  passed.catch((reason: unknown) => reader.cancel(reason)).catch(ignore);
  const explain = async (cause: unknown): Promise<never> => {
    await passed;
    throw cause;
  };
  return {
    name: output.name,
    write: (bytes) => writer.write(bytes as Uint8Array<ArrayBuffer>).catch(explain),
    async close() {
      await writer.close().catch(explain);
      await passed;
      await output.close();
    },
    async abort(reason) {
      await reader.cancel(reason).catch(ignore);
      await passed.catch(ignore);
      await output.abort(reason);
    },
  };
}

/** Lets the next bytes be made while the last are written. */
export function writingBehind(output: Output): Output {
  let last = Promise.resolve();
  return {
    name: output.name,
    isLive: output.isLive,
    async write(bytes) {
      await last;
      last = output.write(bytes);
      last.catch(ignore);
    },
    async close() {
      await last;
      await output.close();
    },
    abort: (reason) => output.abort(reason),
  };
}
