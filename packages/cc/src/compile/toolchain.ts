import type { Tree } from '@yowasp/clang';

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
    folder[names[names.length - 1]] = content;
  }
  return root;
}

let loading: Promise<typeof import('@yowasp/clang')> | undefined;

function loadToolchain(): Promise<typeof import('@yowasp/clang')> {
  loading ??= import('@yowasp/clang').then(async (toolchain) => {
    // Loading it ahead of the first command is the only way to keep its progress lines off standard output.
    await toolchain.runLLVM(undefined, {}, { fetchProgress: () => undefined });
    return toolchain;
  });
  return loading;
}

/** Runs clang or wasm-ld on files in memory. */
export async function runTool(
  [tool, ...args]: readonly ['clang' | 'wasm-ld', ...string[]],
  files: Files,
): Promise<ToolResult> {
  const { commands, Exit } = await loadToolchain();
  const chunks: Uint8Array[] = [];
  const collect = (bytes: Uint8Array | null): void => void chunks.push(bytes?.slice() ?? new Uint8Array(0));
  let tree: Tree | undefined;
  try {
    tree = await commands[tool]([...args, '-o', 'output'], toTree(files), {
      stdout: collect,
      stderr: collect,
      decodeASCII: false,
    });
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  return { output: tree?.output as Uint8Array<ArrayBuffer> | undefined, messages: Buffer.concat(chunks).toString() };
}
