import type { Node } from 'estree';
import QuickLRU from 'quick-lru';
import { isInQuery } from '../../../../runtime/memory/checks.ts';
import { type Caller, usesOf } from './flow.ts';
import type { Use } from './misuses.ts';
import { type Site, sourceFile, textBefore } from './source-file.ts';
import { asWritten, type Place, stackKey, stackPlaces } from './stack.ts';

// JavaScript tells an object nothing of `&&` or `===`. Where no callback's source shows them, the stack says which
// file to look in, as it does for Node's `assert.ok`.

/** What has just been made, and how to know the call that made it. */
export interface Subject<Found> {
  /** Our files that hand it straight to their caller. Others make one for their own use. */
  readonly makers: RegExp;
  /** A loader may have moved the code without a source map, or the file may have changed. */
  readonly isMadeAt: (site: Site) => boolean;
  readonly misuseAt: (use: Use) => Found | undefined;
  /** Whether to look only if it is made in a helper. */
  readonly needsHelper?: boolean;
  /** Text before the call, on its line, which shows that all is well. */
  readonly isFineAfter?: RegExp;
}

/** What was found, with the text and the place of its node. */
export type Placed<Found> = Found & { readonly text: string; readonly place: string };

interface AtNode {
  readonly node: Node;
}

/** Node, Bun or Deno. */
const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** The frames between ours and the next that is not the user's own. */
function usersPlaces(places: readonly (Place | undefined)[], makers: RegExp): Place[] {
  // In a bundle this finds no folder, and no frame can be told from ours.
  const folder = /^(.*\/compiler\/)builder\/advice\/sites\//.exec(slashed(places[0]?.file ?? ''))?.[1];
  if (folder === undefined) return [];
  const isOurs = (place: Place | undefined): boolean => slashed(place?.file ?? '').startsWith(folder);
  const first = places.findIndex((place) => !isOurs(place));
  if (first < 1 || !makers.test(slashed(places[first - 1]?.file ?? ''))) return [];
  const end = [...places, undefined].findIndex(
    (place, at) => at >= first && (!place || isOurs(place) || slashed(place.file).includes('/node_modules/')),
  );
  return places.slice(first, end) as Place[];
}

function find<Found extends AtNode>(node: NodeJS.Process, subject: Subject<Found>): Placed<Found> | undefined {
  const { makers, isMadeAt, misuseAt, needsHelper, isFineAfter } = subject;
  const places = usersPlaces(stackPlaces(node), makers);
  if (needsHelper && places.length < 2) return undefined;
  const callers: Caller[] = [];
  for (const ran of places) {
    const place = asWritten(ran);
    if (place && callers.length === 0 && isFineAfter?.test(textBefore(node, place))) break;
    const file = place && sourceFile(node, place.file);
    const site = place && file?.siteAt(place);
    if (!file || !site) break;
    callers.push({ file, site });
  }
  if (callers.length === 0 || !isMadeAt(callers[0].site)) return undefined;
  for (const use of usesOf(callers)) {
    const found = misuseAt(use);
    if (!found) continue;
    const { line = 0, column = 0 } = found.node.loc?.start ?? {};
    const path = node.getBuiltinModule('path').relative('.', use.file.path);
    return { ...found, text: use.file.textOf(found.node), place: `${path}:${line}:${column + 1}` };
  }
  return undefined;
}

/** The stacks at which nothing was wrong. */
const passed = new QuickLRU<string, true>({ maxSize: 1000 });

/** Where the caller's source takes what it is being given for a plain value. */
export function misuseOf<Found extends AtNode>(subject: Subject<Found>): Placed<Found> | undefined {
  if (!host?.getBuiltinModule || isInQuery()) return undefined;
  const key = stackKey();
  if (passed.get(key)) return undefined;
  const found = find(host as NodeJS.Process, subject);
  if (!found) passed.set(key, true);
  return found;
}
