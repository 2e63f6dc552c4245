import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULTS, FORMATS, makeShell, PRESETS, readShy, writeShy } from '../src/index.ts';

const PLAIN = 'alpha: 84.5\nA: 3\na: -0.5\nsmax: 90\nNODULE\nRAW\n';
const SHELL = { ...DEFAULTS, alpha: 84.5, A: 3, a: -0.5, smax: 90, mode: 'NODULE', format: 'RAW' };

test.each([
  ['as the manual has it', PLAIN],
  ['with a byte-order mark and CR LF', Buffer.from(`\ufeff${PLAIN.replaceAll('\n', '\r\n')}`)],
  ['as a string with a mark', `\ufeff${PLAIN}`],
  ['in UTF-16', Buffer.from(`\ufeff${PLAIN}`, 'utf16le')],
  [
    'in Latin-1 with CR',
    Buffer.from(`Schnecke f\u00fcr J\u00f6rg\n${PLAIN.replace('84.5', '84.5\u00b0')}`.replaceAll('\n', '\r'), 'latin1'),
  ],
  ['with tabs and spaces', '\talpha\t:\t84.5 \n A :3\na:-.5\nsmax 90\n NEWNOD \nRAW'],
  ['with decimal commas and a true minus', PLAIN.replace('84.5', '84,5').replace('-0.5', '\u22120,5')],
  [
    'with trailing comments',
    'alpha: 84.5 # was beta: 3\nA: 3 (the distance)\na: -0.5; b: 7\nsmax: 90, for now\nNODULE // RIB\nRAW output',
  ],
  ['with prose', `A shell for POV-Ray, after Cortie.\nNote: choose a: small value\n# b: 9\nRENDER\n${PLAIN}`],
  ['with a keyword twice', `alpha: 1\nGCURVE\nRIB\n${PLAIN}`],
])('a file %s gives the same shell, with no warning', (_, file) => {
  expect(readShy(file)).toMatchObject({ shell: SHELL, warnings: [] });
});

test.each([
  ['ALPHA: 70', { alpha: 70 }, '"ALPHA:" is taken as "alpha:"'],
  ['B: 2', { b: 2 }, 'taken as "b:"'],
  ['alpha = 70', { alpha: 70 }, 'no colon'],
  ['alhpa: 70', {}, '"alhpa:" is not a keyword'],
  ['alpha: 70 beta: 5', { alpha: 70 }, '"beta:" is ignored'],
  ['omax: 1,200', { omax: 1.2 }, 'is taken as 1.2'],
  ['rpl', {}, 'the keyword is RPL'],
  ['this is not RAW data', {}, 'RAW is ignored'],
])('"%s" gets a warning', (line, values, warning) => {
  const { shell, warnings } = readShy(`NORMAL\n${line}`);
  expect({ ...shell, comments: [] }).toEqual(makeShell(values));
  expect(warnings).toEqual([{ line: 2, message: expect.stringContaining(warning) }]);
});

test.each([
  'alpha:',
  'alpha',
  'alpha: many',
  'alpha: 1.2.3',
  'alpha: 8O',
  'omax: 1 200',
  'a: 1/2',
  'A: 1e999',
  'GCx: 1',
])('"%s" is an error with its line', (line) => {
  expect(() => readShy(`RAW\n\n${line}`)).toThrow(expect.objectContaining({ name: 'ShellError', line: 3 }));
});

test.each(['', 'Dear diary\n# alpha: 3'])('a file without a keyword is refused', (file) => {
  expect(() => readShy(file)).toThrow('no keyword');
});

test('a curve is loaded over another shell', () => {
  const { shell, isCurveOnly } = readShy('GCURVE\nGCx: 1 GCy: -2\nGCx: 3\nGCy: 4', makeShell({ alpha: 70 }));
  expect([shell.alpha, shell.mode, shell.curve, isCurveOnly]).toEqual([
    70,
    'GCURVE',
    [
      [1, -2],
      [3, 4],
    ],
    true,
  ]);
});

test('a round trip loses nothing', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const shells = fc.record({
    ...Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, number])),
    PigInk: fc.nat(0xffffff),
    PigGround: fc.nat(0xffffff),
    mode: fc.constantFrom('NORMAL', 'NODULE', 'GCURVE'),
    format: fc.constantFrom(...Object.keys(FORMATS)),
    curve: fc.array(fc.tuple(number, number)),
    comments: fc.array(fc.oneof(fc.string(), fc.constant('alpha: 1 RAW')).map((text) => text.trimEnd())),
  });
  fc.assert(
    fc.property(shells, (shell) => {
      expect(readShy(writeShy(shell))).toMatchObject({ shell: { ...shell }, warnings: [] });
    }),
    { seed: 1991 },
  );
  for (const preset of Object.values(PRESETS)) expect(readShy(writeShy(preset)).shell).toEqual(preset);
});
