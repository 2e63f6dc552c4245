// Loops that must call the run time.

const ROUNDS_OF_A_TICK = 1024;

/**
 * Programs kept their window up with `while (1);`. Here that would hold back the last batch and burn a processor, so
 * a loop of nothing but jumps calls the run time instead.
 */
export function replaceIdleLoops(lines: readonly string[]): string[] {
  const result: string[] = [];
  // For each block of the current function that only jumps: where to, and the index of that line.
  let jumps = new Map<string, { target: string; index: number }>();
  let found = false;
  for (const line of lines) {
    const label = /^([\w.]+):/.exec(result.at(-1) ?? '')?.[1];
    const target = /^ {2}br label %([\w.]+)/.exec(line)?.[1];
    if (label && target) jumps.set(label, { target, index: result.length });
    result.push(line);
    if (line !== '}') continue;

    for (const [start, { index }] of jumps) {
      let block: string | undefined = start;
      for (let steps = jumps.size; steps > 0 && block !== undefined; steps--) {
        block = jumps.get(block)?.target;
        if (block !== start) continue;
        result[index] = `  %hang.${index} = call i32 @sgi.hang()\n${result[index]}`;
        found = true;
        break;
      }
    }
    jumps = new Map();
  }
  return found ? [...result, 'declare i32 @sgi.hang()'] : result;
}

const TICK = `
@sgi.rounds = internal global i32 0
declare i32 @sgi.tick()
define internal void @sgi.round() alwaysinline {
  %before = load i32, ptr @sgi.rounds
  %rounds = add i32 %before, 1
  store i32 %rounds, ptr @sgi.rounds
  %part = urem i32 %rounds, ${ROUNDS_OF_A_TICK}
  %due = icmp eq i32 %part, 0
  br i1 %due, label %tick, label %done
tick:
  %ignored = call i32 @sgi.tick()
  br label %done
done:
  ret void
}`;

/** Nothing can interrupt WebAssembly, so a program that sets an alarm looks at the clock as it goes round its loops. */
export function addTicks(lines: readonly string[]): string[] {
  const passed = new Set<string>();
  const ticking = lines.flatMap((line) => {
    if (line === '}') passed.clear();
    passed.add(/^([\w.]+):/.exec(line)?.[1] ?? '');
    const goesBack =
      line.startsWith('  br ') && [...line.matchAll(/label %([\w.]+)/g)].some(([, label]) => passed.has(label));
    return goesBack ? ['  call void @sgi.round()', line] : line;
  });
  return [...ticking, ...TICK.split('\n')];
}
