import { check } from '../columnar/site.ts';
import { type GroupPart, type LeafPart, MOST_DEPTH } from '../columnar/stored.ts';
import type { Footer } from './footer.ts';
import { convertedType, type LeafType, leafTypeOf } from './leaf-types.ts';
import { notedTypes } from './notes.ts';
import type { Struct } from './thrift.ts';

/** How many of the fields on a path are optional or repeated, and how many repeated. */
interface Levels {
  /** The least definition level at which the part is not null. */
  readonly defined: number;
  readonly repeated: number;
}

export interface ParquetLeaf extends LeafPart, LeafType, Levels {
  /** Its position among a row group's chunks. */
  readonly index: number;
}

/** An array or a map has an entry from the next definition level on, and a further one at the next repetition level. */
export interface ParquetGroup extends GroupPart<ParquetPart>, Levels {}

export type ParquetPart = ParquetLeaf | ParquetGroup;

const [OPTIONAL, REPEATED] = [1, 2];

interface Node extends Levels {
  readonly element: Struct;
  readonly name: string;
  readonly repetition: number;
  readonly children: readonly Node[];
  /** For a leaf. */
  readonly index: number;
}

function treeOf(elements: readonly Struct[]): Node {
  let [next, leaves] = [0, 0];
  const read = (parent: Levels, depth: number): Node => {
    check(next < elements.length && depth <= MOST_DEPTH, 'its schema is incomplete or too deep');
    const element = elements[next++];
    const repetition = depth === 0 ? 0 : (element.number(3) ?? 0);
    const levels = {
      defined: parent.defined + Number(repetition !== 0),
      repeated: parent.repeated + Number(repetition === REPEATED),
    };
    const children: Node[] = [];
    while (children.length < (element.number(5) ?? 0)) children.push(read(levels, depth + 1));
    const index = children.length === 0 ? leaves++ : -1;
    return { ...levels, element, name: element.text(4) ?? '', repetition, children, index };
  };
  return read({ defined: 0, repeated: 0 }, 0);
}

function kindOf({ element, children }: Node): GroupPart<never>['kind'] {
  const [logical, converted] = [element.struct(10)?.choice, convertedType(element)];
  if (children.length !== 1 || children[0].repetition !== REPEATED) return 'struct';
  if (logical === 3 || converted === 'LIST') return 'array';
  if (logical !== 2 && converted !== 'MAP' && converted !== 'MAP_KEY_VALUE') return 'struct';
  // A map may have keys alone.
  return children[0].children.length === 2 ? 'map' : 'array';
}

/** The format's rules for the lists of older writers, in which the repeated field is itself the element. */
function isOwnElement(repeated: Node, list: Node): boolean {
  const { children, name } = repeated;
  return (
    children.length !== 1 || children[0].repetition === REPEATED || name === 'array' || name === `${list.name}_tuple`
  );
}

/** The columns of a file. */
export function columnsOf(footer: Footer): ParquetPart[] {
  const noteAt = notedTypes(footer.metadata);

  /** One value of a node, whether or not the node is repeated. `path` names the struct fields and map sides above it. */
  const valueOf = (node: Node, path: readonly string[]): ParquetPart => {
    const { name, defined, repeated, children, index } = node;
    const base = { name, nullable: node.repetition === OPTIONAL, defined, repeated };
    if (children.length === 0) {
      const type = leafTypeOf(node.element);
      return { kind: 'leaf', ...base, index, ...type, ...noteAt(path, type.stored) };
    }
    const kind = kindOf(node);
    if (kind === 'struct')
      return { kind, ...base, children: children.map((child) => fieldOf(child, [...path, child.name])) };
    const [entry] = children;
    if (kind === 'map') {
      return {
        kind,
        ...base,
        children: entry.children.map((child, at) => fieldOf(child, [...path, at ? 'value' : 'key'])),
      };
    }
    const inner = [...path, 'element'];
    return {
      kind,
      ...base,
      children: [isOwnElement(entry, node) ? valueOf(entry, inner) : fieldOf(entry.children[0], inner)],
    };
  };

  const fieldOf = (node: Node, path: readonly string[]): ParquetPart => {
    if (node.repetition !== REPEATED) return valueOf(node, path);
    const levels = { defined: node.defined - 1, repeated: node.repeated - 1 };
    return {
      kind: 'array',
      name: node.name,
      nullable: false,
      ...levels,
      children: [valueOf(node, [...path, 'element'])],
    };
  };

  return treeOf(footer.elements).children.map((node) => fieldOf(node, [node.name]));
}
