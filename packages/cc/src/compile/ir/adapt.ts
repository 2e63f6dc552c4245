// Old C calls functions with too few arguments, too many, or the wrong types, and MIPS did not mind. WebAssembly
// does, so every call is rewritten to fit the function that it reaches.
import {
  asResult,
  type CallSite,
  declaration,
  extendedTypeOf,
  parameterList,
  parseCall,
  parseHeader,
  type Signature,
  typeOf,
} from './parse.ts';

const isFloat = (type: string): boolean => type === 'float' || type === 'double';
const bitsOf = (type: string): number => Number(type.slice(1));
const zeroOf = (type: string): string => (type === 'ptr' ? 'null' : isFloat(type) ? '0.0' : '0');

/** Writes the instructions that convert values. */
export class Converter {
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

export function fits({ result, args, fixed }: CallSite, target: Signature): boolean {
  return (
    result === target.result &&
    Boolean(fixed) === target.variadic &&
    (fixed ?? args).length === target.parameters.length &&
    target.parameters.every((type, index) => extendedTypeOf(args[index]) === type)
  );
}

export function rewriteCall(call: CallSite, target: Signature, converter: Converter): void {
  const convert = (value: string, from: string, to: string): string =>
    converter.convert(value, typeOf(from), typeOf(to), from.includes(' zeroext'));
  const args = target.parameters.map((type, index) => {
    const given = call.args[index];
    if (given === undefined) return `${type} ${zeroOf(type)}`;
    return extendedTypeOf(given) === type ? given : `${type} ${convert(operandValue(given), given, type)}`;
  });
  if (target.variadic) args.push(...call.args.slice(args.length));
  const types = parameterList({ ...target, parameters: target.parameters.map(typeOf) });
  const invocation = `call ${asResult(target.result)} ${types} ${call.callee}(${args.join(', ')})`;
  const returned = target.result === 'void' ? null : converter.fresh();
  converter.lines.push(returned ? `  ${returned} = ${invocation}` : `  ${invocation}`);
  if (call.value === undefined) return;
  const value = returned ? convert(returned, target.result, call.result) : zeroOf(call.result);
  converter.lines.push(`  ${call.value} = freeze ${typeOf(call.result)} ${value}`);
}

/** `targetOf` gives the true signature of a function, or nothing where the module's own idea of it will do. */
export function adaptCalls(lines: readonly string[], targetOf: (name: string) => Signature | undefined): string[] {
  const converter = new Converter();
  for (const line of lines) {
    const call = parseCall(line);
    const header = call ? null : parseHeader(line);
    const target = targetOf(call?.callee.replace('@', '') ?? header?.name ?? '');
    if (call && target && !fits(call, target)) rewriteCall(call, target, converter);
    else converter.lines.push(header && target && line.startsWith('declare') ? declaration(header.name, target) : line);
  }
  return converter.lines;
}
