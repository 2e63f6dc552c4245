// Makes a module's memory big-endian: every number is reversed as it is loaded or stored, and in the data that the
// module starts with. The optimiser removes the pairs that cancel. Pointers stay as they are, since the linker writes them.

const WASM_TARGET = [
  'target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"',
  'target triple = "wasm32-unknown-wasip1"',
];
const FLOAT_BITS: Record<string, number> = { float: 32, double: 64 };
const LOAD = /^ {2}(%[\w.]+) = load ((?:volatile )?)(i\d\d+|float|double), ptr (.*)$/;
const STORE = /^ {2}store ((?:volatile )?)(i\d\d+|float|double) (.*?), ptr (.*)$/;
/** Strings, and the parentheses of an address, are matched so as to be passed over. */
const CONSTANT = /"[^"]*"|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\b(i16|i32|i64|float|double) (-?\d[\w.+-]*)/g;

const scratch = new DataView(new ArrayBuffer(8));
const hexadecimal = (bits: bigint): string => `0x${bits.toString(16).padStart(16, '0')}`;

function reversedConstant(type: string, text: string): string {
  if (!(type in FLOAT_BITS)) {
    scratch.setBigInt64(0, BigInt(text), true);
    return String(scratch.getBigInt64(0) >> BigInt(64 - Number(type.slice(1))));
  }
  if (text.startsWith('0x')) scratch.setBigUint64(0, BigInt(text));
  else scratch.setFloat64(0, Number(text));
  if (type === 'double') return hexadecimal(scratch.getBigUint64(0, true));

  // LLVM writes a float as the double of the same value. A NaN must keep every bit, which JavaScript might not.
  scratch.setFloat32(0, scratch.getFloat64(0), true);
  const [bits, value] = [BigInt(scratch.getUint32(0)), scratch.getFloat32(0)];
  scratch.setFloat64(0, value);
  return hexadecimal(
    Number.isNaN(value)
      ? ((bits >> 31n) << 63n) | (0x7ffn << 52n) | ((bits & 0x7fffffn) << 29n)
      : scratch.getBigUint64(0),
  );
}

/** The instructions that give `${name}.done` the reversed bytes of `${name}`. A bit-field may take three bytes. */
function reversal(name: string, bits: number): string[] {
  const wide = 16 * Math.ceil(bits / 16);
  return [
    `  ${name}.wide = ${wide > bits ? 'zext' : 'bitcast'} i${bits} ${name} to i${wide}`,
    `  ${name}.swapped = call i${wide} @llvm.bswap.i${wide}(i${wide} ${name}.wide)`,
    `  ${name}.low = lshr i${wide} ${name}.swapped, ${wide - bits}`,
    `  ${name}.done = ${wide > bits ? 'trunc' : 'bitcast'} i${wide} ${name}.low to i${bits}`,
  ];
}

/** `isLibrarys` tells the variables of the C library, which stays little-endian. */
export function makeBigEndian(lines: readonly string[], isLibrarys: (name: string) => boolean): string[] {
  // The back end lays out variable arguments itself.
  const staysLittle = (pointer: string): boolean =>
    pointer.startsWith('%argp.') || isLibrarys(/^@([\w$]+),/.exec(pointer)?.[1] ?? '');
  const bitsOf = (type: string): number => FLOAT_BITS[type] ?? Number(type.slice(1));
  return lines.flatMap((line, index) => {
    const name = `%bytes${index}`;
    const load = LOAD.exec(line);
    if (load && !staysLittle(load[4])) {
      const [, value, volatile, type, pointer] = load;
      const bits = bitsOf(type);
      return [
        `  ${name} = load ${volatile}i${bits}, ptr ${pointer}`,
        ...reversal(name, bits),
        `  ${value} = bitcast i${bits} ${name}.done to ${type}`,
      ];
    }
    const store = STORE.exec(line);
    if (store && !staysLittle(store[4])) {
      const [, volatile, type, value, pointer] = store;
      const bits = bitsOf(type);
      return [
        `  ${name} = bitcast ${type} ${value} to i${bits}`,
        ...reversal(name, bits),
        `  store ${volatile}i${bits} ${name}.done, ptr ${pointer}`,
      ];
    }
    if (line.startsWith('target ')) return WASM_TARGET[Number(line.includes('triple'))];
    if (!line.startsWith('@')) return line;
    return line.replace(CONSTANT, (whole, type?: string, text?: string) =>
      type && text ? `${type} ${reversedConstant(type, text)}` : whole,
    );
  });
}
