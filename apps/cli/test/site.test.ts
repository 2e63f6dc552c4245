import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../src/browser/chromium.ts';
import { eventually, folderWith, sgi } from './command.ts';
import { serveFolder } from './static-host.ts';

const PROGRAM = `#include <stdio.h>
#include <gl.h>
show(path) char *path; { char line[40]; FILE *file = fopen(path, "r"); printf("%s|", file ? fgets(line, 40, file) : "none"); }
main(argc, argv) char **argv; {
  char line[40];
  show("data/a #1.txt"); show("/usr/demos/data/b"); show(argv[1]); show(".secret");
  prefsize(50, 50); winopen("site"); color(GREEN); clear();
  printf("hello %s\\n", gets(line));
  pause();
}`;

test('a built site runs from a plain server, in a subfolder, with its data and its input', async () => {
  const outside = folderWith({ 'models/b': 'mounted', named: 'argument' });
  const folder = folderWith({ 'a.c': PROGRAM, 'data/a #1.txt': '<b>own</b>', '.secret': 'hidden' });
  const mount = `${join(outside, 'models')}:/usr/demos/data`;
  const built = await sgi(
    ['build', 'a.c', '-o', 'www/old/site', '--mount', mount, '--', join(outside, 'named')],
    folder,
  );
  expect(built).toMatchObject({ status: 0, stderr: '' });
  const site = join(folder, 'www/old/site');
  const scripts = readdirSync(site).filter((name) => name.endsWith('.js'));
  expect(scripts.filter((name) => readFileSync(join(site, name), 'utf8').includes('packages/'))).toEqual([]);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${await serveFolder(join(folder, 'www'))}/old/site/`);
  await page.locator('.sgi-textport input').fill('Ada');
  await page.keyboard.press('Enter');
  await eventually(() => page.locator('.sgi-textport pre').textContent()).toBe(
    '<b>own</b>|mounted|argument|none|Ada\nhello Ada\n',
  );
  const pixel = () =>
    page
      .locator('.sgi-client > canvas')
      .evaluate((canvas) => [...canvas.getContext('2d').getImageData(5, 5, 1, 1).data]);
  await eventually(pixel).toEqual([0, 255, 0, 255]);
});

test('a build replaces its own files, and no others', async () => {
  const folder = folderWith({
    'a.ts': 'console.log(1)',
    'one.dat': '1',
    'two.dat': '2',
    'site/CNAME': 'x',
    'mine/index.html': 'mine',
  });
  expect((await sgi(['build', 'a.ts', '-o', 'site'], folder)).stdout).toMatch(
    /mine\/index\.html, one\.dat, two\.dat\.\n$/,
  );
  expect((await sgi(['build', 'a.ts', '-o', 'site', '--data', 'two.dat'], folder)).stdout).toMatch(
    /files two\.dat\.\n$/,
  );
  expect(readdirSync(join(folder, 'site')).filter((name) => /^data|CNAME/.test(name))).toEqual(['CNAME', 'data-0.bin']);

  const refused = await sgi(['build', 'a.ts', '-o', 'mine'], folder);
  expect([refused.status, refused.stderr, readdirSync(join(folder, 'mine'))]).toEqual([
    1,
    expect.stringMatching(/index\.html is in the way/),
    ['index.html'],
  ]);
});

test('a program that does not compile leaves no site', async () => {
  const folder = folderWith({ 'a.c': 'main() { teapot(); }' });
  expect([(await sgi(['build', 'a.c', '-o', 'site'], folder)).status, existsSync(join(folder, 'site'))]).toEqual([
    1,
    false,
  ]);
});

test('a built Python program brings its modules and its data', async () => {
  const folder = folderWith({
    'a.py': 'import b\nprint b.greeting, open("name").read()',
    'b.py': 'greeting = "</script>"',
    name: 'Ada',
  });
  expect(await sgi(['build', 'a.py', '-o', 'www'], folder)).toMatchObject({ status: 0, stderr: '' });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${await serveFolder(join(folder, 'www'))}/`);
  await eventually(() => page.locator('.sgi-textport pre').textContent()).toBe('</script> Ada\n');
});
