import { contentBytes, type Contents, type FileInput } from '../input/bytes.ts';
import { isHidden, Part } from './part.ts';
import { partsOfPath } from './paths.ts';

/** What a reader reads: a file, a folder or a glob, or a list of any of them. */
export type Input = FileInput | readonly (FileInput | Part)[];

/** A browser's folder picker tells each file where it lies, starting with the folder that was picked. */
function partsOfContents(contents: Contents): Part[] {
  const file = contentBytes(contents);
  const path = (contents as Partial<File>).webkitRelativePath;
  if (!path) return [new Part(file)];
  const names = path.split('/').slice(1);
  return names.some(isHidden) ? [] : [new Part({ ...file, name: path }, names.slice(0, -1), true)];
}

/** The files of an input, in order. They are an input too, so a caller can look into them first, even into a pipe. */
export async function findParts(input: Input): Promise<Part[]> {
  const found: Part[][] = [];
  for (const item of (Array.isArray(input) ? input : [input]) as readonly (FileInput | Part)[]) {
    if (item instanceof Part) found.push([item]);
    else found.push(typeof item === 'string' || item instanceof URL ? await partsOfPath(item) : partsOfContents(item));
  }
  return found.flat();
}
