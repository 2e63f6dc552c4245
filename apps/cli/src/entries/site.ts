// The page of `sgi build`: a desktop with one program, and a textport for its output and input.
import { Desktop, isolate, Textport } from '@retro-sgi/desktop/page';
import type { Manifest } from '../site/write.ts';

const notice = document.getElementById('notice') as HTMLElement;

async function start(): Promise<void> {
  const { options }: Required<Manifest> = await (await fetch('sgi-site.json')).json();
  const [name] = options.argv;
  document.title = name;
  const desktop = new Desktop(document.getElementById('desktop') as HTMLElement);
  const textport = new Textport(document.body);
  const { status, problem } = await desktop.run(
    new Worker('worker.js', { type: 'module' }),
    options,
    textport.write,
    textport.read,
  ).ended;
  if (problem) textport.write(2, new TextEncoder().encode(`${name}: ${problem.message}\n`));
  notice.textContent = `${name} has ended${status === 0 ? '' : ` with status ${status}`}. Reload the page to run it again.`;
}

if (await isolate(notice)) await start();
