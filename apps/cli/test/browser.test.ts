import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../src/browser/chromium.ts';
import { eventually, fixture, folderWith, serve } from './command.ts';

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** The page is as large as the IRIS screen, so their pixels coincide. */
async function visit(args, folder) {
  const command = await serve(args, folder);
  const page = await browser.newPage({ viewport: { width: 1280, height: 1024 } });
  onTestFinished(() => page.close());
  await page.goto(command.address);
  const canvas = page.locator('.sgi-client > canvas').first();
  const colourAt = (x, y) =>
    canvas.evaluate(
      (element, at) =>
        [...element.getContext('2d').getImageData(at.x, element.height - 1 - at.y, 1, 1).data].slice(0, 3),
      { x, y },
    );
  const prints = (line) => eventually(() => command.output.stdout.split('\n')).toContain(line);
  return { ...command, page, canvas, colourAt, prints };
}

async function drag(page, locator, right, down) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 });
  await page.mouse.up();
}

describe('a C program on the desktop', () => {
  async function dots() {
    const run = await visit(['run', fixture('dots.c')]);
    await run.prints('redraw 500 400 200 150');
    return run;
  }

  test('gets the three buttons, the keyboard, the focus and a menu', async () => {
    const { page, canvas, colourAt, prints, ended } = await dots();
    expect(await canvas.boundingBox()).toEqual({ x: 500, y: 1024 - 550, width: 200, height: 150 });
    expect(await page.locator('.sgi-title').textContent()).toBe('<b>dots</b>');

    await page.mouse.click(510, 1023 - 420);
    await prints('dot 10 20');
    await eventually(() => colourAt(10, 20)).toEqual([255, 0, 0]);
    await page.mouse.click(520, 600, { button: 'middle' });
    await prints('middle 0');
    await page.keyboard.type('?');
    await prints('key ?');

    await page.mouse.down({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Green' }).hover();
    await page.mouse.up({ button: 'right' });
    await prints('ink 2');
    await page.mouse.click(600, 1023 - 500);
    await eventually(() => colourAt(100, 100)).toEqual([0, 255, 0]);

    await page.mouse.move(5, 5);
    await prints('focus 0');
    await page.keyboard.press('Escape');
    expect(await ended).toMatchObject({ status: 0, stdout: expect.stringMatching(/bye\n$/) });
    await eventually(() => page.getByRole('status').textContent()).toContain('has ended');
  });

  test('is moved, resized, stowed and quit from its frame', async () => {
    const { page, colourAt, prints, ended } = await dots();
    await drag(page, page.locator('.sgi-title'), 30, 40);
    await prints('redraw 530 360 200 150');
    await drag(page, page.locator('[data-side=e]'), 50, 0);
    await prints('redraw 530 360 250 150');
    await eventually(() => colourAt(249, 0)).toEqual([0, 0, 255]);

    await page.getByLabel('Minimize').click();
    await prints('stowed 1');
    await page.locator('.sgi-icon').click();
    await prints('stowed 0');

    await page.getByLabel('Window menu').click();
    await page.getByRole('menuitem', { name: 'Quit' }).click();
    expect((await ended).status).toBe(7);
  });

  test('ends when its page is closed', async () => {
    const { page, ended } = await dots();
    await page.close();
    expect((await ended).status).toBe(0);
  });

  test('ends on Ctrl-C, and its window goes', async () => {
    const { page, child, ended } = await dots();
    child.kill('SIGINT');
    expect((await ended).status).toBe(130);
    await eventually(() => page.locator('.sgi-window').count()).toBe(0);
  });

  test.each(['idle', 'busy'])('can be quit during an endless %s loop', async (kind) => {
    const { page, colourAt, ended } = await visit(['run', fixture('trouble.c'), '--', kind]);
    if (kind === 'idle') await eventually(() => colourAt(1, 1)).toEqual([255, 255, 0]);
    await page.getByLabel('Window menu').dispatchEvent('click');
    await page.getByRole('menuitem', { name: 'Quit' }).click();
    expect((await ended).status).toBe(0);
  });
});

test("the server gives a program's files only to its own page", async () => {
  const { address } = await serve(['run', 'empty.js'], folderWith({ 'empty.js': '' }));
  const statusOf = (url, headers = {}) =>
    new Promise((resolve) => get(url, { headers }, (response) => resolve(response.resume().statusCode)));
  expect(new URL(address).hostname).toBe('127.0.0.1');
  expect(await statusOf(`${address}worker.js`)).toBe(200);
  expect(await statusOf(new URL('/worker.js', address))).toBe(404);
  expect(await statusOf(`${address}files?path=empty.js`)).toBe(200);
  expect(await statusOf(new URL('/files?path=empty.js', address))).toBe(404);
  expect(await statusOf(address, { host: 'other.example' })).toBe(404);
});
