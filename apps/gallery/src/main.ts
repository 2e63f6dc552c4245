import { Desktop } from '@retro-sgi/desktop/page';
import { DEMOS, type Demo } from './catalogue.ts';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const desktop = new Desktop(byId('desktop'));

async function launch({ id, title }: Demo): Promise<void> {
  const decoder = new TextDecoder();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const program = desktop.run(worker, { argv: [id] }, (_, bytes) =>
    byId('console').append(decoder.decode(bytes, { stream: true })),
  );
  const { problem } = await program.ended;
  if (problem) byId('console').append(`${title}: ${problem.message}\n`);
}

for (const demo of DEMOS) {
  const button = document.createElement('button');
  button.append(Object.assign(document.createElement('strong'), { textContent: demo.title }), demo.description);
  button.addEventListener('click', () => void launch(demo));
  byId('demos').append(button);
  if (location.hash === `#${demo.id}`) void launch(demo);
}
