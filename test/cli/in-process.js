import { vi } from 'vitest';
import { createProgram } from '../../cli/program.ts';

/** Runs the command without the cost of a process, and returns what it prints and the message of any failure. */
export async function command(...args) {
  const printed = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((bytes, done) => {
      printed.stdout += Buffer.from(bytes).toString();
      done?.();
      return true;
    }),
    vi.spyOn(console, 'log').mockImplementation((line) => (printed.stdout += `${line}\n`)),
    vi.spyOn(console, 'error').mockImplementation((line) => (printed.stderr += `${line}\n`)),
  ];
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return printed;
  } catch (error) {
    if (error.name !== 'FuseframeError') throw error;
    return { ...printed, failure: error.message };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
