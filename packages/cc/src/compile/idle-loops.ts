/** Never returns. The run time provides it. */
export const HANG_FUNCTION = 'sgi.hang';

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
        result[index] = `  call void @${HANG_FUNCTION}()\n${result[index]}`;
        found = true;
        break;
      }
    }
    jumps = new Map();
  }
  return found ? [...result, `declare void @${HANG_FUNCTION}()`] : result;
}
