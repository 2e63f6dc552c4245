import { type Box, boxAround, extremes } from './bounds.ts';
import { checkDirections, checkGeometry, checkIndex } from './consistency.ts';
import { CellError } from './error.ts';
import { descendants, Graph, Node } from './graph.ts';
import {
  CLEARS,
  type CommonOptions,
  type Described,
  MODEL_TYPES,
  type ModelOptions,
  type ModelType,
  OPTIONS,
} from './options.ts';
import {
  checked,
  checkedOptions,
  choice,
  INDEX,
  initialValues,
  number,
  shapeOf,
  type TableOf,
  VECTOR,
} from './shapes.ts';
import { pointOut, type Vector } from './vectors.ts';

export interface CellOptions {
  /** A vector shorter than this counts as null. */
  readonly epsilon: number;
}

export const CELL_OPTIONS: TableOf<CellOptions> = { epsilon: [number(0), 1e-6] };

/** A model's name. The one that `create` returns also tells the compiler which options the model has. */
export type ModelName<Type extends ModelType = ModelType> = string & { readonly modelType?: Type };

/** A coordinate that is null stays as it is. */
export type VertexChange = readonly [index: number, x: number | null, y: number | null, z: number | null];

type OptionOf<Type extends ModelType> = Type extends ModelType ? keyof ModelOptions[Type] : never;
type ValueOf<Type extends ModelType, Option> = Type extends ModelType
  ? ModelOptions[Type][Option & keyof ModelOptions[Type]]
  : never;

const PLACING: readonly string[] = [
  'position',
  'fwd',
  'up',
  'parent',
  'visible',
  'color',
] satisfies (keyof CommonOptions)[];
const graphs = new WeakMap<Cell, Graph>();

/** For viewports. */
export const graphOf = (cell: Cell): Graph => graphs.get(cell) as Graph;

export const aboutModel = <Result>(name: string, action: () => Result): Result =>
  CellError.within({ subject: `model "${name}"` }, action);

/**
 * A collection of models, in hierarchies. A `Viewport` shows it.
 *
 * @example
 * const cell = new Cell();
 * cell.create('stem', 'cylinder', { height: 3, fwd: [0, 1, 0], up: [0, 0, 1] });
 * cell.create('head', 'sphere', { parent: 'stem', position: [0, 0, 3] });
 * cell.extent('stem'); // [-1, 0, -1, 1, 4, 1]
 */
export class Cell {
  constructor(options: Partial<CellOptions> = {}) {
    graphs.set(this, new Graph());
    this.configure(options);
  }

  private get graph(): Graph {
    const graph = graphOf(this);
    if (graph.isDestroyed) throw new CellError('the cell has been destroyed');
    return graph;
  }

  private node(name: string): Node {
    const node = this.graph.nodes.get(name);
    if (!node) throw new CellError(`there is no model "${name}"`);
    return node;
  }

  /** Checks everything before it changes anything. */
  private change(node: Node, given: unknown): void {
    const { graph } = this;
    const { type } = node.described;
    const changes = checkedOptions(OPTIONS[type], given);
    const options: Record<string, unknown> = { ...node.described.options };
    for (const [option, value] of Object.entries(changes)) {
      options[option] = value;
      if (option in CLEARS) options[CLEARS[option]] = Object.freeze([]);
    }
    const described = { type, options } as unknown as Described;
    const reshapes = Object.keys(changes).some((option) => !PLACING.includes(option));
    if ('fwd' in changes || 'up' in changes)
      checkDirections(described.options.fwd, described.options.up, graph.epsilon, ['fwd', 'up']);
    if (reshapes) checkGeometry(described);
    const name = described.options.parent;
    const parent =
      name === '' ? null : CellError.within({ option: 'parent' }, () => (name === node.name ? node : this.node(name)));
    if (parent !== node.parent && parent?.isWithin(node))
      throw new CellError(`"${name}" cannot be the parent: that would make a cycle`, 'parent');

    node.described = described;
    node.attach(parent);
    if (reshapes) node.geometry = {};
    graph.version++;
  }

  /** Makes a model, and returns its name. */
  create<Type extends ModelType>(name: string, type: Type, options: Partial<ModelOptions[Type]> = {}): ModelName<Type> {
    return aboutModel(name, () => {
      if (typeof name !== 'string' || name === '') throw new CellError('a model needs a name');
      if (this.graph.nodes.has(name)) throw new CellError('it exists already');
      checked(choice(...MODEL_TYPES), type);
      const node = new Node(name, { type, options: initialValues(OPTIONS[type]) } as unknown as Described);
      this.change(node, options);
      this.graph.nodes.set(name, node);
      return name;
    });
  }

  /** Changes options. If any is wrong, none is changed. */
  modelconfigure<Type extends ModelType>(model: ModelName<Type>, options: Partial<ModelOptions[Type]>): void {
    const node = this.node(model);
    aboutModel(model, () => this.change(node, options));
  }

  /** Returns the value of an option. It is frozen. */
  modelcget<Type extends ModelType, Option extends OptionOf<Type>>(
    model: ModelName<Type>,
    option: Option,
  ): ValueOf<Type, Option> {
    const { type, options } = this.node(model).described;
    aboutModel(model, () => shapeOf(OPTIONS[type], String(option)));
    return options[option as keyof CommonOptions] as ValueOf<Type, Option>;
  }

  /** Moves vertices to new coordinates, or by them. */
  setv(model: string, mode: 'absolute' | 'offset', changes: readonly VertexChange[]): void {
    const node = this.node(model);
    aboutModel(model, () => {
      const { type, options } = node.described;
      if (!('vertices' in options)) throw new CellError(`a ${type} has no vertices to set`);
      checked(choice('absolute', 'offset'), mode);
      const vertices: (readonly number[])[] = [...options.vertices];
      for (const [index, ...values] of changes) {
        checkIndex(checked(INDEX, index) as number, vertices.length, 'vertex', 'vertices');
        if (values.length !== 3)
          throw new CellError(`expected an index and 3 coordinates, but got ${values.length}`, 'vertices');
        vertices[index] = vertices[index].map((old, axis) =>
          values[axis] === null ? old : (checked(number(), values[axis]) as number) + (mode === 'offset' ? old : 0),
        );
      }
      this.change(node, { vertices });
    });
  }

  /** Removes a model. Its children stay, with no parent. */
  delete(model: string): void {
    const node = this.node(model);
    for (const child of [...node.children]) this.change(child, { parent: '' });
    node.attach(null);
    this.graph.nodes.delete(model);
    this.graph.version++;
  }

  /** Removes every model, and makes the cell unusable. */
  destroy(): void {
    const { graph } = this;
    graph.nodes.clear();
    graph.version++;
    graph.isDestroyed = true;
  }

  /** The models, in the order of their making. */
  list(): string[] {
    return [...this.graph.nodes.keys()];
  }

  children(model: string): string[] {
    return [...this.node(model).children].map(({ name }) => name);
  }

  type(model: string): ModelType {
    return this.node(model).described.type;
  }

  /** The box round a model, in global coordinates. */
  bbox(model: string): Box {
    return boxOf(this.graph, [this.node(model)]);
  }

  /** The box round a model and its descendants, visible or not. */
  extent(model: string): Box {
    return boxOf(this.graph, descendants([this.node(model)]));
  }

  /** Takes a point from a model's coordinates to its parent's. */
  convert(model: string, point: Vector): Vector {
    const { localFrame } = this.node(model);
    const [x, y, z] = pointOut(
      localFrame,
      aboutModel(model, () => checked(VECTOR, point) as Vector),
    );
    return [x + 0, y + 0, z + 0];
  }

  configure(options: Partial<CellOptions>): void {
    const { graph } = this;
    Object.assign(graph, checkedOptions(CELL_OPTIONS, options));
    for (const node of graph.nodes.values()) node.geometry = {};
    graph.version++;
  }

  cget<Option extends keyof CellOptions>(option: Option): CellOptions[Option] {
    shapeOf(CELL_OPTIONS, option);
    return this.graph[option];
  }
}

export function boxOf(graph: Graph, nodes: readonly Node[]): Box {
  return boxAround(nodes.flatMap((node) => extremes(node.described, graph.frameOf(node))));
}
