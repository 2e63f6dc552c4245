import { fromLatin1, toLatin1 } from '@retro-sgi/gutil/text';
import type { Tree } from '@yowasp/clang';
import { decodeName } from './latin1.ts';

/** By path. A string has a character for each byte. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

export interface ToolResult {
  /** Missing if the tool failed. */
  readonly output?: Uint8Array<ArrayBuffer>;
  readonly messages: string;
}

function toTree(files: Files): Tree {
  const root: Tree = {};
  for (const [path, content] of files) {
    const names = path.split('/').filter(Boolean);
    let folder = root;
    for (const name of names.slice(0, -1)) {
      folder[name] ??= {};
      folder = folder[name] as Tree;
    }
    folder[names[names.length - 1]] = typeof content === 'string' ? fromLatin1(content) : content;
  }
  return root;
}

let loading: Promise<typeof import('@yowasp/clang')> | undefined;

export function loadToolchain(onProgress?: (loaded: number) => void): Promise<typeof import('@yowasp/clang')> {
  loading ??= import('@yowasp/clang').then(async (toolchain) => {
    // Loading it ahead of the first command is the only way to keep its progress lines off standard output.
    await toolchain.runLLVM(
      undefined,
      {},
      { fetchProgress: ({ doneLength, totalLength }) => onProgress?.(doneLength / totalLength) },
    );
    return toolchain;
  });
  return loading;
}

/** Runs Clang or wasm-ld on files in memory. Clang is run without its driver, which would double the time. */
export async function runTool(
  [tool, ...args]: readonly ['clang' | 'wasm-ld', ...string[]],
  files: Files,
): Promise<ToolResult> {
  const { runLLVM, Exit } = await loadToolchain();
  const [printed, complained] = [[''], ['']];
  const into = (parts: string[]) => (bytes: Uint8Array | null) => void (bytes && parts.push(toLatin1(bytes)));
  // The toolchain copies a whole file at each write to it, and Clang writes in small pieces.
  const command = tool === 'clang' ? [tool, '-cc1', ...args, '-o', '-'] : [tool, ...args, '-o', 'output'];
  let output: Uint8Array<ArrayBuffer> | undefined;
  try {
    const tree = await runLLVM(command, toTree(files), {
      stdout: into(printed),
      stderr: into(complained),
      decodeASCII: false,
    });
    output = (tree?.output as Uint8Array<ArrayBuffer> | undefined) ?? fromLatin1(printed.join(''));
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  return { output, messages: decodeName(complained.join('')) };
}

/** What every step of a build needs to know. */
export interface Settings {
  readonly bigEndian: boolean;
  /** `runTool`, perhaps with a cache in front. */
  readonly run: typeof runTool;
}
