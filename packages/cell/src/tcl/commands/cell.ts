// The `cell` command, and the command of each cell.
import { aboutModel, CELL_OPTIONS, Cell, type VertexChange } from '../../cell.ts';
import { MODEL_TYPES, type ModelType, OPTIONS } from '../../options.ts';
import { checked, choice, INDEX, number, VECTOR } from '../../shapes.ts';
import type { Vector } from '../../vectors.ts';
import { type Command, ensemble } from '../interpreter.ts';
import { formatList, parseList } from '../lists.ts';
import type { Stage } from '../stage.ts';
import { configure, formatReal, parseOptions, parseValue } from '../values.ts';

const formatReals = (values: readonly number[]): string => values.map(formatReal).join(' ');

function cellCommand(label: string, cell: Cell, stage: Stage): Command {
  const configureCell = (words: readonly string[]): string =>
    configure(
      CELL_OPTIONS,
      words,
      stage,
      (option) => cell.cget(option),
      (options) => cell.configure(options),
    );
  function configureModel([model, ...words]: readonly string[]): string {
    const table = OPTIONS[cell.type(model)];
    return aboutModel(model, () =>
      configure(
        table,
        words,
        stage,
        (option) => cell.modelcget(model, option),
        (options) => cell.modelconfigure(model, options),
      ),
    );
  }
  /** The changes may be arguments, or one list. */
  function parseChanges(args: readonly string[]): VertexChange[] {
    const lists = args
      .map(parseList)
      .flatMap((items) => (items.length === 0 || parseList(items[0]).length > 1 ? items.map(parseList) : [items]));
    const coordinate = (text: string): unknown => (text === '' ? null : parseValue(number(), text, stage));
    return lists.map(
      ([index, ...values]) => [parseValue(INDEX, index, stage), ...values.map(coordinate)] as unknown as VertexChange,
    );
  }

  return ensemble(label, {
    'bbox model': ([model]) => formatReals(cell.bbox(model)),
    'extent model': ([model]) => formatReals(cell.extent(model)),
    'convert model vector': ([model, point]) =>
      formatReals(cell.convert(model, parseValue(VECTOR, point, stage) as Vector)),
    'children model': ([model]) => formatList(cell.children(model)),
    list: () => formatList(cell.list()),
    'type model': ([model]) => cell.type(model),
    'cget option': configureCell,
    'configure ?option value ...?': configureCell,
    'modelcget model option': configureModel,
    'modelconfigure model ?option value ...?': configureModel,
    'create model type ?option value ...?': ([model, name, ...words]) =>
      aboutModel(model, () => {
        const type = checked(choice(...MODEL_TYPES), name) as ModelType;
        return cell.create(model, type, parseOptions(OPTIONS[type], words, stage));
      }),
    'setv model mode change ?change ...?': ([model, mode, ...changes]) =>
      cell.setv(model, mode as 'absolute', parseChanges(changes)),
    'delete model': ([model]) => cell.delete(model),
    destroy() {
      cell.destroy();
      stage.cells.delete(label);
      stage.tcl.commands.delete(label);
    },
  });
}

export function cellsCommand(stage: Stage): Command {
  return ensemble('cell', {
    'create label ?option value ...?'([label, ...words]) {
      const cell = new Cell(parseOptions(CELL_OPTIONS, words, stage));
      stage.addCommand(label, cellCommand(label, cell, stage));
      stage.cells.set(label, cell);
      return label;
    },
    list: () => formatList([...stage.cells.keys()]),
    types: () => formatList(MODEL_TYPES),
  });
}
