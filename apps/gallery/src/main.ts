import { Desktop } from '@retro-sgi/desktop/page';
import { DEMOS } from './catalogue.ts';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const desktop = new Desktop(byId('desktop'));

/** The names of the files become the program's arguments. */
async function launch(id: string, files: Record<string, Uint8Array> = {}): Promise<void> {
  const decoder = new TextDecoder();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const program = desktop.run(worker, { argv: [id, ...Object.keys(files)], files }, (_, bytes) =>
    byId('console').append(decoder.decode(bytes, { stream: true })),
  );
  const { problem } = await program.ended;
  if (problem) byId('console').append(`${id}: ${problem.message}\n`);
}

for (const demo of DEMOS) {
  const button = document.createElement('button');
  button.append(Object.assign(document.createElement('strong'), { textContent: demo.title }), demo.description);
  button.addEventListener('click', () => void launch(demo.id));
  byId('demos').append(button);
  if (location.hash === `#${demo.id}`) void launch(demo.id);
}

addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', async (event) => {
  event.preventDefault();
  for (const file of [...(event.dataTransfer?.files ?? [])]) {
    await file.arrayBuffer().then(
      (bytes) => void launch('viewer', { [file.name]: new Uint8Array(bytes) }),
      () => byId('console').append(`${file.name} cannot be read; drop a file, not a folder.\n`),
    );
  }
});
