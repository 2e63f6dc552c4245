// Old C calls functions with too few arguments, too many, or the wrong types, and MIPS did not mind. WebAssembly
// does, so every direct call is rewritten to fit the function that it reaches.
import { type CallSite, parameterList, parseCall, parseHeader, type Signature, typeOf } from './ir.ts';

const isFloat = (type: string): boolean => type === 'float' || type === 'double';
const bitsOf = (type: string): number => Number(type.slice(1));
const zeroOf = (type: string): string => (type === 'ptr' ? 'null' : isFloat(type) ? '0.0' : '0');

/** Writes the instructions that convert values. */
class Converter {
  readonly lines: string[] = [];
  private count = 0;

  fresh(): string {
    return `%adapted.${this.count++}`;
  }

  private emit(instruction: string, from: string, value: string, to: string): string {
    const name = this.fresh();
    this.lines.push(`  ${name} = ${instruction} ${from} ${value} to ${to}`);
    return name;
  }

  convert(value: string, from: string, to: string, unsigned = false): string {
    if (from === to) return value;
    if (from === 'ptr') return this.convert(this.emit('ptrtoint', from, value, 'i32'), 'i32', to);
    if (to === 'ptr') return this.emit('inttoptr', 'i32', this.convert(value, from, 'i32', unsigned), to);
    if (isFloat(from))
      return this.emit(isFloat(to) ? (to === 'float' ? 'fptrunc' : 'fpext') : 'fptosi', from, value, to);
    if (isFloat(to)) return this.emit(unsigned ? 'uitofp' : 'sitofp', from, value, to);
    return this.emit(bitsOf(to) < bitsOf(from) ? 'trunc' : unsigned ? 'zext' : 'sext', from, value, to);
  }
}

/** An operand's value, without its type and attributes. */
function operandValue(operand: string): string {
  return /(?:getelementptr|inttoptr|ptrtoint|bitcast|add|sub) .*$|\S+$/.exec(operand)?.[0] ?? operand;
}

function fits({ result, args, variadic }: CallSite, target: Signature): boolean {
  const countFits = target.variadic
    ? args.length >= target.parameters.length
    : args.length === target.parameters.length;
  return (
    result === target.result &&
    variadic === target.variadic &&
    countFits &&
    target.parameters.every((type, index) => typeOf(args[index]) === type)
  );
}

function rewriteCall(call: CallSite, target: Signature, converter: Converter): void {
  const args = target.parameters.map((type, index) => {
    const given = call.args[index];
    if (given === undefined) return `${type} ${zeroOf(type)}`;
    if (typeOf(given) === type) return given;
    return `${type} ${converter.convert(operandValue(given), typeOf(given), type, given.includes(' zeroext '))}`;
  });
  if (target.variadic) args.push(...call.args.slice(args.length));
  const invocation = `call ${target.result} ${parameterList(target)} @${call.name}(${args.join(', ')})`;
  const returned = target.result === 'void' ? null : converter.fresh();
  converter.lines.push(returned ? `  ${returned} = ${invocation}` : `  ${invocation}`);
  if (call.value === undefined) return;
  const value = returned ? converter.convert(returned, target.result, call.result) : zeroOf(call.result);
  converter.lines.push(`  ${call.value} = freeze ${call.result} ${value}`);
}

/** `targetOf` gives the true signature of a function, or nothing where the module's own idea of it will do. */
export function adaptCalls(lines: readonly string[], targetOf: (name: string) => Signature | undefined): string[] {
  const converter = new Converter();
  for (const line of lines) {
    const call = parseCall(line);
    const header = call ? null : parseHeader(line);
    const target = targetOf(call?.name ?? header?.name ?? '');
    if (call && target && !fits(call, target)) rewriteCall(call, target, converter);
    else if (header && target && line.startsWith('declare'))
      converter.lines.push(`declare ${target.result} @${header.name}${parameterList(target)}`);
    else converter.lines.push(line);
  }
  return converter.lines;
}
