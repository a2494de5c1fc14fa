import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { createSession } from 'fuseframe';
import { onTestFinished } from 'vitest';

export const sql = (text) => createSession().sql(text);

export const quiet = { onWarning: () => {} };

/** What a writer makes of a frame. */
export async function textOf(write, frame, options) {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(await write(frame, null, options));
}

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fuseframe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The files under a folder, hidden ones too. */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath ?? entry.path, entry.name)))
    .sort();
}
