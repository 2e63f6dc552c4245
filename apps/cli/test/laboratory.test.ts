import { readFileSync } from 'node:fs';
import { PRESETS, readShy } from '@retro-sgi/shell';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../src/browser/chromium.ts';
import { eventually, serve } from './command.ts';

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function openLaboratory(ending = '', stored = null) {
  const { address } = await serve(['demos']);
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  if (stored) await page.addInitScript((text) => localStorage.setItem('retro-sgi.shell-lab', text), stored);
  await page.goto(`${address}lab/${ending}`);
  const says = (text, role = 'status') =>
    eventually(() => page.locator(`[role=${role}]`).textContent()).toContain(text);
  await says('points');
  const menu = async (title, item) => {
    await page.getByRole('navigation').getByRole('button', { name: title, exact: true }).click();
    await page.getByRole('group', { name: title }).getByRole('button', { name: item, exact: true }).click();
  };
  const downloadOf = async (action) =>
    readFileSync(await (await Promise.all([page.waitForEvent('download'), action()]))[0].path());
  const entry = (name) => page.getByRole('textbox', { name, exact: true });
  const enter = (name, value) =>
    entry(name)
      .fill(value)
      .then(() => page.keyboard.press('Tab'));
  const picture = () => page.locator('#view').evaluate((canvas) => canvas.toDataURL());
  const changesPicture = async (action) => {
    const before = await picture();
    await action();
    await eventually(picture).not.toBe(before);
  };
  return { page, says, menu, downloadOf, entry, enter, changesPicture };
}

test('a file is loaded, changed with a slider, saved and exported', async () => {
  const { page, says, menu, downloadOf, entry, changesPicture } = await openLaboratory();
  const chooser = page.waitForEvent('filechooser');
  await menu('File', 'Load');
  await (await chooser).setFiles({
    name: 'mine.shy',
    mimeType: 'text/plain',
    buffer: Buffer.from('Mine\nalpha: 81,234\nod: 40\nsd: 90\nRIB\n<b>x: 1\nbeat: 3'),
  });
  await says('155 points.');
  await says('mine.shy:7: "beat:" is not a keyword');
  expect(await entry('alpha').inputValue()).toBe('81.234');

  const { x, y, width, height } = await page.getByRole('slider', { name: 'beta slider' }).boundingBox();
  await changesPicture(async () => {
    await page.mouse.move(x + width - 8, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 5 });
    await page.mouse.up();
  });
  const beta = Number(await entry('beta').inputValue());
  expect(Math.abs(beta)).toBeLessThan(5);
  const saved = readShy(await downloadOf(() => page.keyboard.press('Control+s'))).shell;
  expect(saved).toMatchObject({ alpha: 81.234, beta, format: 'RIB', comments: expect.arrayContaining(['Mine']) });
  await page.keyboard.press('Control+z');
  expect(await entry('beta').inputValue()).toBe('90');
  expect((await downloadOf(() => menu('Shelly', 'STL'))).length).toBe(84 + 50 * 2 * 30 * 4);
});

test('the view answers its keys, the mouse and the Rendering menu, and lets the focus go', async () => {
  const { page, menu, changesPicture } = await openLaboratory();
  await eventually(() => page.locator('#view').evaluate((canvas) => canvas.toDataURL().length)).toBeGreaterThan(50_000);
  for (const item of ['FlatShaded', 'SmoothShaded', 'DrawCoordsys'])
    await changesPicture(() => menu('Rendering', item));
  await page.mouse.move(450, 350);
  await page.mouse.down();
  await changesPicture(() => page.mouse.move(500, 380));
  await page.mouse.up();
  await changesPicture(() => page.mouse.wheel(0, 200));
  const touch = await page.context().newCDPSession(page);
  const fingers = (type, ...places) =>
    touch.send('Input.dispatchTouchEvent', { type, touchPoints: places.map((x, id) => ({ x, y: 350, id })) });
  await fingers('touchStart', 400, 500);
  await changesPicture(() => fingers('touchMove', 400, 560));
  await fingers('touchEnd');
  for (const key of ['ArrowLeft', 'ArrowUp', '+', 'f', '-', 'r']) await changesPicture(() => page.keyboard.press(key));
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Wireframe');
});

test('a bad or heavy setting is named, and the page goes on', async () => {
  const { page, says, menu, entry, enter } = await openLaboratory();
  await enter('od', '0');
  await says('od is 0', 'alert');
  expect(await entry('od').getAttribute('aria-invalid')).toBe('true');
  await enter('od', '0.003');
  await says('13,320,037 points. The view shows fewer');
  await menu('Shelly', 'AutoCAD (DXF)');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await says('was cancelled');
  await menu('Shelly', 'Nodule');
  await menu('Shelly', 'POV-Ray (BEZ)');
  await says('the spline format BEZ', 'alert');
});

test('without AutoUpdate the view waits, and work and calibration survive a reload', async () => {
  const { page, says, menu, entry, enter } = await openLaboratory();
  await menu('Rendering', 'AutoUpdate');
  await enter('sd', '90');
  await page.getByRole('button', { name: 'Calibrate sd' }).click();
  await page.getByLabel('Maximum').fill('120');
  await page.keyboard.press('Enter');
  await says('10,027 points');
  await page.getByRole('button', { name: 'Update', exact: true }).click();
  await says('1,355 points');
  await page.reload();
  await says('1,355 points');
  expect([
    await entry('sd').inputValue(),
    await page.getByRole('slider', { name: 'sd slider' }).getAttribute('max'),
  ]).toEqual(['90', '120']);
});

test('a preset has a thumbnail, its curve is edited, and a link carries it', async () => {
  const { page, menu } = await openLaboratory();
  const preset = page.getByRole('button', { name: 'Thatcheria' });
  await eventually(() => preset.locator('canvas').evaluate((canvas) => canvas.toDataURL().length)).toBeGreaterThan(
    3000,
  );
  await preset.click();
  await page.getByRole('button', { name: /^Point 2:/ }).focus();
  for (const key of ['Delete', 'Enter', 'Enter', 'ArrowUp']) await page.keyboard.press(key);
  await page.getByRole('button', { name: /^Point 1:/ }).hover();
  await page.mouse.down();
  await page.mouse.move(800, 200);
  await page.mouse.up();
  await menu('File', 'Copy link');
  const link = await page.getByLabel('Link to this shell').inputValue();
  const { curve } = readShy(decodeURIComponent(link.split('#shy=')[1])).shell;
  expect([curve.length, curve[0][1] < -0.5]).toEqual([PRESETS.Thatcheria.curve.length + 1, true]);
  await menu('Help', 'Tutorial');
  await page.getByRole('button', { name: 'Next' }).click();
  expect(await page.getByRole('button', { name: /^Point/ }).count()).toBe(0);
  await page.goto(link);
  await eventually(() => page.getByRole('button', { name: /^Point/ }).count()).toBe(curve.length);
});

test('saved work and links of the first version open, and so does a dropped file', async () => {
  const stored =
    '{"version":1,"shy":"alpha: 71\\n","rendering":"FlatShaded","drawsAxes":false,"autoUpdates":true,"calibrations":{"A":[1,2,0.5]}}';
  const { page, entry, says } = await openLaboratory('#shy=alpha%3A%2072%0A', stored);
  expect([await entry('alpha').inputValue(), await page.getByRole('button', { pressed: true }).textContent()]).toEqual([
    '72',
    'FlatShaded',
  ]);
  await page.keyboard.press('Control+z');
  expect(await entry('alpha').inputValue()).toBe('71');
  const drop = (text) =>
    page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], 'dropped.shy'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }, text);
  await drop('alpha: 73');
  await eventually(() => entry('alpha').inputValue()).toBe('73');
  await says('points');
  await drop('alpha: none');
  await says('dropped.shy:1: alpha: needs a number', 'alert');
});
