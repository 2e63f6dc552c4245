// Calls through a pointer of the wrong type. A table holds the signature of each function whose address is taken, and
// a call that could reach one of another signature goes through a dispatcher that looks it up.
import { Converter, fits, rewriteCall } from './adapt.ts';
import {
  asResult,
  type CallSite,
  headersOf,
  parameterList,
  parseCall,
  type Signature,
  typeOf,
  viaHelper,
  withOwnArguments,
} from './parse.ts';

/** Lower addresses are SIG_DFL, SIG_IGN and SIG_HOLD. */
export const FIRST_FUNCTION_ADDRESS = 16;
/** Room for the functions whose address the C library takes. */
const LIBRARY_ADDRESSES = 256;

const keyOf = (signature: Signature): string => `${signature.result} ${parameterList(signature)}`;

function addressesTaken(lines: readonly string[]): Map<string, Signature> {
  const functions = new Map(headersOf(lines).map((header) => [header.name, header]));
  const mentions = lines.flatMap((line) =>
    line.includes('@') ? [...line.matchAll(/"[^"]*"|@([\w.$]+)(?![\w.$(])/g)] : [],
  );
  return new Map(
    mentions.flatMap(([, name]) => (functions.has(name) ? [[name, functions.get(name) as Signature]] : [])),
  );
}

/** `call` has the dispatcher's own parameters as its arguments. */
function dispatcher(name: string, call: CallSite, signatures: readonly Signature[], last: number): string[] {
  const converter = new Converter();
  const own = {
    result: call.result,
    parameters: call.fixed ?? call.args.map((arg) => typeOf(arg)),
    variadic: Boolean(call.fixed),
  };
  const cases = signatures.flatMap((signature, index) =>
    fits(call, signature) ? [] : [[index + 1, signature] as const],
  );
  for (const [number, signature] of [[0, signatures.find((each) => fits(call, each)) ?? own] as const, ...cases]) {
    const value = call.result === 'void' ? undefined : `%result${number}`;
    converter.lines.push(`case${number}:`);
    rewriteCall({ ...call, value, callee: '%opaque' }, signature, converter);
    converter.lines.push(`  ret ${typeOf(call.result)} ${value ?? ''}`);
  }
  return [
    `define internal ${asResult(call.result)} @${name}(${[`ptr ${call.callee}`, ...call.args].join(', ')}) {`,
    // If the optimiser learnt the target, it would make a direct call of each wrong signature.
    `  %opaque = call ptr asm "", "=r,0"(ptr ${call.callee})`,
    `  %address = ptrtoint ptr ${call.callee} to i32`,
    `  %index = call i32 @llvm.umin.i32(i32 %address, i32 ${last})`,
    '  %place = getelementptr i16, ptr @sgi.signatures, i32 %index',
    '  %number = load i16, ptr %place',
    `  switch i16 %number, label %case0 [${cases.map(([number]) => ` i16 ${number}, label %case${number}`).join('')} ]`,
    ...converter.lines,
    '}',
  ];
}

function dispatchCalls(lines: readonly string[], signatures: readonly Signature[], last: number): string[] {
  const dispatchers = new Map<string, { name: string; lines: string[] }>();
  const rewritten = lines.map((line) => {
    const call = parseCall(line);
    if (!call?.callee.startsWith('%') || signatures.every((signature) => fits(call, signature))) return line;
    const { args } = withOwnArguments(call);
    const key = `${call.result} ${call.fixed} ${args}`;
    const name = dispatchers.get(key)?.name ?? `sgi.dispatch${dispatchers.size}`;
    if (!dispatchers.has(key))
      dispatchers.set(key, { name, lines: dispatcher(name, { ...call, args, callee: '%function' }, signatures, last) });
    return viaHelper(name, call, [`ptr ${call.callee}`, ...call.args]);
  });
  return [...rewritten, ...[...dispatchers.values()].flatMap((each) => each.lines)];
}

/** The function that enters a module's addresses in the table. It must run before the program does. */
export const registrar = (module: number): string => `sgi.register${module}`;

export function adaptIndirectCalls(modules: readonly (readonly string[])[]): string[][] {
  const taken = modules.map(addressesTaken);
  const signatures = new Map(
    taken.flatMap((each) => [...each.values()]).map((signature) => [keyOf(signature), signature]),
  );
  const numbers = new Map([...signatures.keys()].map((key, index) => [key, index + 1]));
  const last = taken.reduce((total, { size }) => total + size, FIRST_FUNCTION_ADDRESS + LIBRARY_ADDRESSES);
  return modules.map((lines, module) => [
    ...dispatchCalls(lines, [...signatures.values()], last),
    `@sgi.signatures = ${module === 0 ? `global [${last + 1} x i16] zeroinitializer` : 'external global [0 x i16]'}`,
    `define void @${registrar(module)}() {`,
    ...[...taken[module]].flatMap(([name, signature], index) => [
      `  %place${index} = getelementptr i16, ptr @sgi.signatures, i32 ptrtoint (ptr @${name} to i32)`,
      `  store volatile i16 ${numbers.get(keyOf(signature))}, ptr %place${index}`,
    ]),
    '  ret void',
    '}',
  ]);
}
