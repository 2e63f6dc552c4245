// Compiles the text of an expression to a function.
import { fail, type Place } from './errors.ts';
import { type Numeric, parseBoolean, parseNumber } from './numbers.ts';
import { BINARY, FUNCTIONS, fromTruth, ifNumeric, isTrue, UNARY, type Value } from './operators.ts';
import { Parser, type Piece } from './parser.ts';

export interface Surroundings {
  substitute(pieces: readonly Piece[]): string;
  /** The next random number, after seeding the generator if a seed is given. */
  random(seed?: number): number;
}

export type Expression = (surroundings: Surroundings) => Value;

const SPACE = /(?:\s|\\\n)*/y;
const OPERATOR = /\*\*|<<|>>|[<>=!]=|&&|\|\||(?:eq|ne|in|ni)\b|[-+*/%<>&|^?:(),]/y;
const NUMBER = /0x[\da-f]+|0b[01]+|0o[0-7]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;

class Compiler {
  private readonly parser: Parser;

  constructor(text: string, place: Place) {
    this.parser = new Parser(text, place);
  }

  private refuse(problem: string): never {
    return fail(`${problem} in expression "${this.parser.text.trim().replace(/\s+/g, ' ')}"`);
  }

  private accept(...operators: string[]): string | undefined {
    const { parser } = this;
    parser.take(SPACE);
    const found = parser.take(OPERATOR);
    if (operators.includes(found)) return found;
    parser.at -= found.length;
    return undefined;
  }

  private expect(operator: string): void {
    if (!this.accept(operator)) this.refuse(`missing "${operator}"`);
  }

  whole(): Expression {
    const expression = this.choice();
    return this.parser.at < this.parser.text.length ? this.refuse('missing operator') : expression;
  }

  private choice(): Expression {
    const test = this.logical('||');
    if (!this.accept('?')) return test;
    const yes = this.choice();
    this.expect(':');
    const no = this.choice();
    return (scope) => (isTrue(test(scope)) ? yes(scope) : no(scope));
  }

  private logical(operator: '||' | '&&'): Expression {
    const operands: Expression[] = [];
    do operands.push(operator === '||' ? this.logical('&&') : this.binary(0));
    while (this.accept(operator));
    return operands.length === 1
      ? operands[0]
      : (scope) => fromTruth(operands[operator === '||' ? 'some' : 'every']((operand) => isTrue(operand(scope))));
  }

  private binary(level: number): Expression {
    if (level === BINARY.length) return this.operand();
    let result = this.binary(level + 1);
    for (;;) {
      const operator = this.accept(...Object.keys(BINARY[level]));
      if (!operator) return result;
      const [left, right, run] = [result, this.binary(operator === '**' ? level : level + 1), BINARY[level][operator]];
      result = (scope) => run(left(scope), right(scope), operator);
    }
  }

  private operand(): Expression {
    const { parser } = this;
    parser.take(SPACE);
    const sign = parser.take(/[-+~!]/y);
    if (sign) {
      const inner = this.operand();
      return (scope) => UNARY[sign](inner(scope));
    }
    if (this.accept('(')) {
      const inner = this.choice();
      this.expect(')');
      return inner;
    }
    const first = parser.text[parser.at];
    const pieces =
      first === '"'
        ? parser.quoted()
        : first === '{'
          ? [parser.braced()]
          : first === '$' || first === '['
            ? [parser.piece()]
            : undefined;
    if (pieces) return (scope) => scope.substitute(pieces);
    const word = parser.take(NUMBER) || parser.take(/\w+/y) || this.refuse('missing operand');
    if (/^[a-z]/i.test(word) && this.accept('(')) return this.call(word);
    const value =
      parseNumber(word) ?? (parseBoolean(word) === undefined ? this.refuse(`invalid bareword "${word}"`) : word);
    return () => value;
  }

  private call(name: string): Expression {
    const args: Expression[] = [];
    while (!this.accept(')')) {
      if (args.length > 0) this.expect(',');
      args.push(this.choice());
    }
    const numbers = (scope: Surroundings): Numeric[] =>
      args
        .map((arg) => arg(scope))
        .map((value) => ifNumeric(value) ?? fail(`expected floating-point number but got "${value}"`));
    if (name === 'rand' || name === 'srand') return (scope) => scope.random(numbers(scope).map(Number)[0]);
    const run = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : this.refuse(`unknown math function "${name}"`);
    if (args.length === 0 || (run.length > 0 && args.length !== run.length))
      this.refuse(`wrong number of arguments for math function "${name}"`);
    return (scope) => run(...numbers(scope));
  }
}

export const compileExpression = (text: string, place: Place): Expression => new Compiler(text, place).whole();
