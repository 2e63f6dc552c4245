import { decodeText } from '@retro-sgi/desktop';
import { Desktop, isolate, Textport } from '@retro-sgi/desktop/page';
import { DEMOS, type Demo, LANGUAGES } from './catalogue.ts';
import { fileOf, launchOf, sourceOf, thumbnailOf } from './page/demos.ts';
import { byId, element } from './page/elements.ts';
import { launchesFor, readFiles } from './page/own-files.ts';
import { Programs } from './page/programs.ts';

async function startDemo(programs: Programs, demo: Demo): Promise<void> {
  const source = { name: fileOf(demo), read: () => sourceOf(demo) };
  await programs.start(await launchOf(demo), { ...demo, link: `#${demo.id}`, source });
}

async function openFiles(programs: Programs, given: readonly File[]): Promise<void> {
  try {
    const files = await readFiles(given);
    for (const launch of await launchesFor(files, (message) => programs.say(message))) {
      const [name] = launch.argv;
      const isSource = !('module' in launch.job) || /\.shy$/i.test(name);
      const source = isSource ? { name, read: async () => decodeText(files[name]) } : undefined;
      void programs.start(launch, {
        title: name,
        description: 'Your own file. It stays in this page.',
        controls: [],
        source,
      });
    }
  } catch (error) {
    programs.say((error as Error).message);
  }
}

function fillLauncher(programs: Programs): void {
  for (const demo of DEMOS) {
    const parts = [
      element('img', { src: thumbnailOf(demo), alt: '' }),
      demo.title,
      element('small', {}, LANGUAGES[demo.language]),
    ];
    byId('demos').append(
      element('button', { title: demo.description, onclick: () => startDemo(programs, demo) }, ...parts),
    );
  }
  function followLink(): void {
    const demo = DEMOS.find(({ id }) => location.hash === `#${id}`);
    if (demo) void startDemo(programs, demo);
  }
  addEventListener('hashchange', followLink);
  followLink();
}

function acceptFiles(programs: Programs): void {
  const picker = byId<HTMLInputElement>('picker');
  byId('open').onclick = () => picker.click();
  picker.onchange = async () => {
    await openFiles(programs, [...(picker.files ?? [])]);
    picker.value = '';
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') void openFiles(programs, [...(event.dataTransfer?.files ?? [])]);
    });
  }
}

if (await isolate(byId('welcome'))) {
  const desktop = new Desktop(byId('desktop'));
  const programs = new Programs(desktop, new Textport(byId('stage')));
  fillLauncher(programs);
  acceptFiles(programs);
  byId('buttons').onchange = ({ target }) => {
    desktop.primaryButton = (target as HTMLInputElement).value as Desktop['primaryButton'];
    (target as HTMLElement).blur();
  };
}
