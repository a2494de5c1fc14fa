/** A node of a treap: in order by item, and a heap by a random priority, which keeps it shallow. */
interface Node<Item> {
  readonly item: Item;
  readonly priority: number;
  count: number;
  /** The counts of this node and all below it. */
  total: number;
  left: Node<Item> | undefined;
  right: Node<Item> | undefined;
}

function summed<Item>(node: Node<Item>): Node<Item> {
  node.total = node.count + (node.left?.total ?? 0) + (node.right?.total ?? 0);
  return node;
}

/** One tree of two, of which the first has the lesser items. */
function joined<Item>(left: Node<Item> | undefined, right: Node<Item> | undefined): Node<Item> | undefined {
  if (!left || !right) return left ?? right;
  if (left.priority > right.priority) left.right = joined(left.right, right);
  else right.left = joined(left, right.left);
  return summed(left.priority > right.priority ? left : right);
}

/** Items in order, each some number of times. Adding one, removing one and finding the nth take logarithmic time. */
export class OrderedBag<Item> {
  readonly #compare: (a: Item, b: Item) => number;
  #root: Node<Item> | undefined;

  constructor(compare: (a: Item, b: Item) => number) {
    this.#compare = compare;
  }

  get size(): number {
    return this.#root?.total ?? 0;
  }

  /** A negative count takes out what has been added. */
  add(item: Item, count: number): void {
    if (count !== 0) this.#root = this.#changed(this.#root, item, count);
  }

  /** The item at a position from zero, or the last. The bag must not be empty. */
  at(position: number): Item {
    let node = this.#root as Node<Item>;
    for (let rest = position; ;) {
      const before = node.left?.total ?? 0;
      const next = rest < before ? node.left : rest < before + node.count ? undefined : node.right;
      if (!next) return node.item;
      if (rest >= before) rest -= before + node.count;
      node = next;
    }
  }

  #changed(node: Node<Item> | undefined, item: Item, count: number): Node<Item> | undefined {
    if (!node) {
      const priority = (Math.random() * 2 ** 30) | 0;
      return { item, priority, count, total: count, left: undefined, right: undefined };
    }
    const side = this.#compare(item, node.item);
    if (side === 0) return (node.count += count) === 0 ? joined(node.left, node.right) : summed(node);
    const child = this.#changed(side < 0 ? node.left : node.right, item, count);
    const rises = child !== undefined && child.priority > node.priority;
    if (side < 0) node.left = rises ? child.right : child;
    else node.right = rises ? child.left : child;
    if (!rises) return summed(node);
    if (side < 0) child.right = summed(node);
    else child.left = summed(node);
    return summed(child);
  }
}
