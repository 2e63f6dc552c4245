// What the MIPS compiler did in cases that LLVM is free to treat otherwise.

const VA_LIST = '__sgi_va_alist';

/** A function that was defined with `va_alist` has it as a last parameter, which becomes the real list. */
function startVariableArguments(line: string): string[] {
  const variadic = line.replace(new RegExp(`ptr [^,(]*%${VA_LIST}\\)`), '...)');
  return [
    variadic,
    'sgi.entry:',
    '  %sgi.list = alloca ptr',
    '  call void @llvm.va_start.p0(ptr %sgi.list)',
    `  %${VA_LIST} = load ptr, ptr %sgi.list`,
  ];
}

function convertLine(line: string): string | string[] {
  // A float that does not fit a narrow or unsigned integer keeps its low bits.
  const conversion = /^ {2}%([\w.]+) = fpto(?:ui|si(?=.* to i(?:8|16)$)) (float|double) (\S+) to (i8|i16|i32)$/.exec(
    line,
  );
  if (conversion) {
    const [, name, from, value, to] = conversion;
    return [
      `  %wide.${name} = call i64 @llvm.fptosi.sat.i64.${from === 'float' ? 'f32' : 'f64'}(${from} ${value})`,
      `  %${name} = trunc i64 %wide.${name} to ${to}`,
    ];
  }
  // A function that ends without a value returns some number, and its caller carries on.
  const result = /^ {2}%retval = alloca (i\d+|ptr|float|double),/.exec(line);
  return result ? [line, `  store ${result[1]} zeroinitializer, ptr %retval`] : line;
}

export function keepHabits(lines: readonly string[]): string[] {
  const result: string[] = [];
  let start = 0;
  for (const line of lines) {
    if (line.startsWith('define ')) start = result.length;
    // After a longjmp, locals have the values that they were last given, since they were kept in memory.
    if (/ call .*@(_|sig)?setjmp\(/.test(line)) result[start] = result[start].replace(/\) (#\d+ \{)$/, ') optnone $1');
    if (line.startsWith('define ') && line.includes(`%${VA_LIST})`)) result.push(...startVariableArguments(line));
    // The lines above have begun the first block already.
    else if (line !== 'entry:' || result[start + 1] !== 'sgi.entry:') result.push(...[convertLine(line)].flat());
  }
  return result.map((line) => (line === 'sgi.entry:' ? 'entry:' : line));
}
