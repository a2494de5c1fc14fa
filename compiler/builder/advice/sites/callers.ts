import type { Node } from 'estree';
import QuickLRU from 'quick-lru';
import { isInQuery } from '../../../../runtime/memory/checks.ts';
import { type Caller, type Use, usesOf } from './flow.ts';
import { nameOf, type SourceFile, sourceFile, textBefore } from './source-file.ts';
import { asWritten, type Place, stackKey, stackPlaces } from './stack.ts';
import { keyOf, valueOf } from './variables.ts';

// JavaScript tells an object nothing of `&&` or `===`. Where no callback's source shows them, the stack says which
// file to look in, as it does for Node's `assert.ok`.

/** What has just been made, and how to know the call that made it. */
export interface Subject<Found> {
  /** Our files that hand it straight to their caller. Others make one for their own use. */
  readonly makers: RegExp;
  /** A loader may have moved the code without a source map, or the file may have changed. */
  readonly isMadeAt: (caller: Caller) => boolean;
  /** It is also given all the uses, of which the first is where it is made. */
  readonly misuseAt: (use: Use, uses: readonly Use[]) => Found | undefined;
  /** Whether to look only if it is made in a helper. */
  readonly needsHelper?: boolean;
  /** Text before the call, on its line, which shows that all is well. */
  readonly isFineAfter?: RegExp;
}

/** What was found, with the text and the place of its node. */
export type Placed<Found> = Found & { readonly text: string; readonly place: string };

interface AtNode {
  readonly file: SourceFile;
  readonly node: Node;
}

/** Node or Bun. Deno would ask its user for leave to read the file. */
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

/** Bun leaves out the frame of a function that ends in a call, so `between(…)` may be a helper that can give nothing. */
function mayHideHelper({ file, site }: Caller): boolean {
  if (site.type !== 'CallExpression') return false;
  const { callee } = site;
  if (callee.type === 'MemberExpression') return /^(this\b[\w$.#]*|(?!F$)[\w$]+)$/.test(file.textOf(callee.object));
  const value = valueOf(file, callee);
  return value.type === 'CallExpression' ? nameOf(value) !== 'udf' : keyOf(file, callee) !== 'col';
}

function find<Found extends AtNode>(node: NodeJS.Process, subject: Subject<Found>): Placed<Found> | undefined {
  const { makers, isMadeAt, misuseAt, needsHelper, isFineAfter } = subject;
  const places = usersPlaces(stackPlaces(node), makers);
  if (places.length < (needsHelper ? 2 : 1)) return undefined;
  const callerAt = (depth: number): Caller | undefined => {
    const place = depth < places.length ? asWritten(places[depth]) : undefined;
    if (!place || (depth === 0 && isFineAfter?.test(textBefore(node, place)))) return undefined;
    const file = sourceFile(node, place.file);
    const site = file?.siteAt(place);
    return file && site && { file, site };
  };
  const maker = callerAt(0);
  if (!maker || !isMadeAt(maker)) return undefined;
  const how = 'bun' in node.versions && mayHideHelper(maker) ? 'sometimes' : 'made';
  const uses = usesOf({ file: maker.file, node: maker.site, how }, callerAt);
  for (const use of uses) {
    const found = misuseAt(use, uses);
    if (!found) continue;
    const { line = 0, column = 0 } = found.node.loc?.start ?? {};
    const path = node.getBuiltinModule('path').relative('.', found.file.path);
    return { ...found, text: found.file.textOf(found.node), place: `${path}:${line}:${column + 1}` };
  }
  return undefined;
}

/** The stacks at which nothing was wrong. */
const passed = new QuickLRU<string, true>({ maxSize: 1000 });

/** Where the caller's source takes what it is being given for a plain value. */
export function misuseOf<Found extends AtNode>(subject: Subject<Found>): Placed<Found> | undefined {
  if (!host?.getBuiltinModule || host.versions?.deno || isInQuery()) return undefined;
  try {
    const key = stackKey();
    if (passed.get(key)) return undefined;
    passed.set(key, true);
    const found = find(host as NodeJS.Process, subject);
    if (found) passed.delete(key);
    return found;
  } catch {
    // The host's way of printing stacks may throw, or a file may be too deep to walk. Neither should fail a query.
    return undefined;
  }
}
