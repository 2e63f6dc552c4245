// The models of a cell, as a forest. Nothing here recurses, so a chain may be of any length.
import type { Described } from './options.ts';
import { type Frame, frameOf, frameOut, GLOBAL } from './vectors.ts';

export class Node {
  readonly name: string;
  described: Described;
  /** Changes only when the vertices or what goes with them do, so that what is made from them can be kept. */
  geometry = {};
  parent: Node | null = null;
  readonly children = new Set<Node>();
  placed: { readonly frame: Frame; readonly version: number } | undefined;

  constructor(name: string, described: Described) {
    this.name = name;
    this.described = described;
  }

  get localFrame(): Frame {
    const { position, fwd, up } = this.described.options;
    return frameOf(position, fwd, up);
  }

  attach(parent: Node | null): void {
    if (parent === this.parent) return;
    this.parent?.children.delete(this);
    parent?.children.add(this);
    this.parent = parent;
  }

  isWithin(ancestor: Node): boolean {
    if (ancestor.children.size === 0) return this === ancestor;
    let node: Node | null = this;
    while (node && node !== ancestor) node = node.parent;
    return node !== null;
  }
}

export class Graph {
  readonly nodes = new Map<string, Node>();
  epsilon = 1e-6;
  /** Goes up with every change. */
  version = 0;
  isDestroyed = false;

  /** In global coordinates. */
  frameOf(node: Node): Frame {
    const stale: Node[] = [];
    let above: Node | null = node;
    for (; above && above.placed?.version !== this.version; above = above.parent) stale.push(above);
    return stale.reduceRight((outer, inner) => {
      inner.placed = { frame: frameOut(outer, inner.localFrame), version: this.version };
      return inner.placed.frame;
    }, above?.placed?.frame ?? GLOBAL);
  }

  /** The models that are drawn, parents first. */
  visible(): Node[] {
    return descendants(
      [...this.nodes.values()].filter(({ parent }) => !parent),
      ({ described }) => described.options.visible,
    );
  }
}

export function descendants(roots: readonly Node[], isWanted: (node: Node) => boolean = () => true): Node[] {
  const found = roots.filter(isWanted);
  // The list grows as it is read.
  for (const { children } of found) for (const child of children) if (isWanted(child)) found.push(child);
  return found;
}
