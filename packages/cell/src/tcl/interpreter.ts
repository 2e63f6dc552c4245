import { fail, Jump, oneOf, type Place, TclError } from './errors.ts';
import { compileExpression, type Expression } from './expression.ts';
import { parseList } from './lists.ts';
import type { Value } from './operators.ts';
import { Parser, type Piece, type Script, type Word } from './parser.ts';
import { Scope } from './scope.ts';

const MAX_DEPTH = 3000;
/** Park and Miller's generator, as in Tcl. */
const [MULTIPLIER, MODULUS] = [16807, 2 ** 31 - 1];

/** `words` has the source of each argument, so that one that is a script knows its lines. */
export type Command = (args: readonly string[], words: readonly Word[]) => string;

/** Commands by their usage, such as `incr varName ?increment?`, which also gives how many arguments each takes. */
export type Commands = Readonly<Record<string, (args: readonly string[], words: readonly Word[]) => unknown>>;

function withUsage(prefix: string, commands: Commands): [string, Command][] {
  return Object.entries(commands).map(([usage, run]) => {
    const [name, ...parameters] = usage.match(/\?.*?\?|\S+/g) as string[];
    const fewest = parameters.filter((parameter) => !parameter.startsWith('?')).length;
    const most = usage.includes('...') ? Number.POSITIVE_INFINITY : usage.split(' ').length - 1;
    const command: Command = (args, words) => {
      if (args.length < fewest || args.length > most) fail(`wrong # args: should be "${prefix}${usage}"`);
      const result = run(args, words);
      return result === undefined ? '' : String(typeof result === 'boolean' ? Number(result) : result);
    };
    return [name, command];
  });
}

/** A command whose first argument chooses among others. */
export function ensemble(name: string, commands: Commands): Command {
  const table = new Map(withUsage(`${name} `, commands));
  return ([first = '', ...args], words) =>
    (table.get(oneOf(first, [...table.keys()], 'subcommand')) as Command)(args, words.slice(1));
}

export class Interpreter {
  readonly commands = new Map<string, Command>();
  scope = new Scope();
  /** Of the command that is running. */
  place: Place = { file: '', line: 1 };
  private readonly scripts = new WeakMap<Word, Script>();
  private readonly expressions = new WeakMap<Word, Expression>();
  private depth = 0;
  private seed: number;

  /** `chance`, from 0 to 1, starts the random numbers. */
  constructor(chance: number) {
    this.seed = 1 + Math.floor(chance * (MODULUS - 1));
  }

  define(commands: Commands): void {
    for (const [name, command] of withUsage('', commands)) this.commands.set(name, command);
  }

  random(seed?: number): number {
    if (seed !== undefined) this.seed = (seed & MODULUS) % MODULUS || (seed & MODULUS) ^ 123459876;
    this.seed = (this.seed * MULTIPLIER) % MODULUS;
    return this.seed * (1 / MODULUS);
  }

  substitute(pieces: readonly Piece[]): string {
    let text = '';
    for (const piece of pieces) {
      if (typeof piece === 'string') text += piece;
      else if ('script' in piece) text += this.run(piece.script);
      else text += this.scope.get(piece.index ? `${piece.variable}(${this.substitute(piece.index)})` : piece.variable);
    }
    return text;
  }

  /** A word in braces is read once, and at its own lines. */
  private compiled<Result>(
    kept: WeakMap<Word, Result>,
    text: string,
    word: Word | undefined,
    compile: (text: string, place: Place) => Result,
  ): Result {
    if (word?.source === undefined || word.expands) return compile(text, word?.place ?? this.place);
    const result = kept.get(word) ?? compile(word.source, word.place);
    kept.set(word, result);
    return result;
  }

  parse(text: string, word?: Word): Script {
    return this.compiled(this.scripts, text, word, (source, place) => new Parser(source, place).script());
  }

  evaluate(text: string, word?: Word): string {
    return this.run(this.parse(text, word));
  }

  calculate(text: string, word?: Word): Value {
    try {
      return this.compiled(this.expressions, text, word, compileExpression)(this);
    } catch (error) {
      if (error instanceof TclError && word) error.passes(word.place);
      throw error;
    }
  }

  inScope<Result>(scope: Scope, action: () => Result): Result {
    const outer = this.scope;
    this.scope = scope;
    try {
      return action();
    } finally {
      this.scope = outer;
    }
  }

  /** Runs the body of a procedure or a file, which `return` ends. */
  runBody(script: Script, scope: Scope): string {
    try {
      return this.inScope(scope, () => this.run(script));
    } catch (error) {
      if (error instanceof Jump && error.kind === 'return') return error.value;
      const failure =
        error instanceof Jump ? new TclError(`invoked "${error.kind}" outside of a loop`, this.place) : error;
      if (failure instanceof TclError) failure.wantsPlace = true;
      throw failure;
    }
  }

  run(script: Script): string {
    let result = '';
    for (const command of script) {
      if (command instanceof TclError) throw new TclError(command.message, command.places[0]);
      this.depth++;
      try {
        if (this.depth > MAX_DEPTH) throw new RangeError('call stack');
        result = this.invoke(command);
      } catch (error) {
        const reason =
          error instanceof RangeError &&
          (error.message.includes('call stack')
            ? 'too many nested evaluations (infinite loop?)'
            : 'the value is too large');
        const failure = reason ? new TclError(reason) : error;
        if (failure instanceof TclError) failure.passes(command[0].place);
        throw failure;
      } finally {
        this.depth--;
      }
    }
    return result;
  }

  private invoke(command: readonly Word[]): string {
    const values: string[] = [];
    const words: Word[] = [];
    for (const word of command) {
      const value = this.substitute(word.pieces);
      for (const item of word.expands ? parseList(value) : [value]) {
        values.push(item);
        words.push(word);
      }
    }
    if (values.length === 0) return '';
    const [name] = values;
    this.place = command[0].place;
    return (this.commands.get(name.replace(/^::/, '')) ?? fail(`invalid command name "${name}"`))(
      values.slice(1),
      words.slice(1),
    );
  }
}
