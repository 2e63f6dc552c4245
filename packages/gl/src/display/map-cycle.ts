/** Which of the 16 small maps a multimap window shows, and how cyclemap moves it on. */
export class MapCycle {
  current = 0;
  private since = 0;
  private readonly steps = new Map<number, { duration: number; next: number }>();

  get isRunning(): boolean {
    return this.steps.has(this.current);
  }

  select(map: number, retrace: number): void {
    this.current = map;
    this.since = retrace;
  }

  /** A duration of 0 removes the step. */
  define(map: number, next: number, duration: number, retrace: number): void {
    if (duration > 0) this.steps.set(map, { duration, next });
    else this.steps.delete(map);
    if (map === this.current) this.since = retrace;
  }

  tick(retrace: number): void {
    for (
      let step = this.steps.get(this.current);
      step && retrace >= this.since + step.duration;
      step = this.steps.get(this.current)
    ) {
      this.select(step.next, this.since + step.duration);
    }
  }
}
