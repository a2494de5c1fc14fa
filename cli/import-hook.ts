import type { ResolveHook } from 'node:module';

// Node runs this file on a thread of its own, and asks it about every native import.

const OWN_FOLDER = new URL('../', import.meta.url).href;

const ENTRY = /^fuseframe(\/(io|runtime|spark))?$/;

function isUsersScript(url: string): boolean {
  return /^file:.*\.[cm]?js$/.test(url) && !url.includes('/node_modules/') && !url.startsWith(OWN_FOLDER);
}

/**
 * Gives packages this copy of fuseframe, and keeps jiti from importing a user's file natively. It tries that first, and
 * on any error transpiles the file and runs it again; failing before the file runs leaves only the second run.
 */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await next(specifier, ENTRY.test(specifier) ? { ...context, parentURL: import.meta.url } : context);
  if (/\/jiti\/lib\/[^/]+$/.test(context.parentURL ?? '') && isUsersScript(resolved.url)) {
    throw new Error(`${resolved.url} is to be transpiled.`);
  }
  return resolved;
};
