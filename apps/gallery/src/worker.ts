import { javaScriptProgram, serveInBrowser } from '@retro-sgi/desktop/worker';

const demos = import.meta.glob('./demos/*.ts');

serveInBrowser((system) => javaScriptProgram(demos[`./demos/${system.argv[0]}.ts`])(system));
