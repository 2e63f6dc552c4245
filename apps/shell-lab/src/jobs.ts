// Work that could freeze the page is done in workers.
import type { Format, Mesh, Pigment, Shell } from '@retro-sgi/shell';

export interface Model {
  readonly mesh: Mesh;
  readonly pigment: Pigment;
  /** The points of the shell itself, of which the mesh may have fewer. */
  readonly points: number;
  readonly isCoarser: boolean;
}

export interface Tasks {
  model: [request: { shell: Shell }, result: Model];
  file: [request: { shell: Shell; format: Format }, result: Blob];
  thumbnail: [request: { shell: Shell; size: number }, result: ImageData];
}

export type Request = { [Name in keyof Tasks]: { task: Name } & Tasks[Name][0] }[keyof Tasks];
export interface Problem {
  readonly message: string;
  readonly parameter?: string;
}
export type Reply = { readonly progress: number } | { readonly result: unknown } | { readonly problem: Problem };

/** One worker, which does one job at a time. */
export class Helper {
  private worker: Worker | null = null;
  private abandon: (() => void) | null = null;

  /** Rejects with a Problem, and resolves to null if it is cancelled. */
  run<Name extends keyof Tasks>(
    task: Name,
    request: Tasks[Name][0],
    onProgress?: (share: number) => void,
  ): Promise<Tasks[Name][1] | null> {
    this.cancel();
    const worker = this.worker ?? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.worker = worker;
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(null);
      worker.onerror = () => {
        reject({ message: 'The job failed, perhaps for want of memory.' } satisfies Problem);
        this.cancel();
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) return onProgress?.(data.progress);
        this.abandon = null;
        return 'problem' in data ? reject(data.problem) : resolve(data.result as Tasks[Name][1]);
      };
      worker.postMessage({ task, ...request });
    });
  }

  cancel(): void {
    if (!this.abandon) return;
    this.abandon();
    this.abandon = null;
    this.worker?.terminate();
    this.worker = null;
  }
}
