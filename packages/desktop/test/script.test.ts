import { DEVICE } from '@retro-sgi/gl';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText, parseScript, ScriptError } from '../src/index.ts';

describe('parseScript', () => {
  test('reads every kind of line, and keeps its number', () => {
    const text =
      '# start\nmove -3 +4\n\n  DOWN leftmouse # held\nup 103\nkey\tESCKEY\ntype  a # b \nresize 8 9\nmenu A > B \nmenu\nwait 0';
    expect(parseScript(text)).toEqual([
      { line: 2, command: 'move', x: -3, y: 4 },
      { line: 4, command: 'down', device: DEVICE.LEFTMOUSE },
      { line: 5, command: 'up', device: 103 },
      { line: 6, command: 'key', device: DEVICE.ESCKEY },
      { line: 7, command: 'type', text: ' a # b' },
      { line: 8, command: 'resize', x: 8, y: 9 },
      { line: 9, command: 'menu', text: 'A > B' },
      { line: 10, command: 'menu', text: '' },
      { line: 11, command: 'wait', frames: 0 },
    ]);
  });

  test.each([
    ['constructor', 'is not an event'],
    ['move 1', 'move X Y'],
    ['move 1.5 2', 'move X Y'],
    ['move 1 40000', '40000 is out of range'],
    ['resize 0 10', '0 is out of range'],
    ['resize 10 5000', '5000 is out of range'],
    ['key', 'key DEVICE'],
    ['key ENTER', '"ENTER" is not a button'],
    ['down MOUSEX', '"MOUSEX" is not a button'],
    ['type', 'type TEXT'],
    ['type \u20ac', 'Latin-1'],
    ['wait -1', 'out of range'],
  ])('refuses "%s"', (line, cause) => {
    expect(() => parseScript(`wait 1\n${line}`)).toThrow(
      expect.objectContaining({ line: 2, message: expect.stringContaining(cause) }),
    );
  });

  test('answers any text with lines or a ScriptError', () => {
    const word = fc.oneof(
      fc.constantFrom('move', 'key', 'type', 'menu', 'wait', '\n', '#', '7', 'AKEY'),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(fc.array(word), (words) => {
        try {
          return parseScript(words.join(' ')).every(({ line }) => line >= 1);
        } catch (error) {
          return error instanceof ScriptError;
        }
      }),
      { seed: 1991, numRuns: 500 },
    );
  });
});

test.each([
  ['UTF-8', Buffer.from('type \u00e9\nwait 1')],
  ['UTF-8 with a mark and CR LF', Buffer.from('\ufefftype \u00e9\r\nwait 1')],
  ['Latin-1 with CR', Buffer.from('type \u00e9\rwait 1', 'latin1')],
  ['UTF-16', Buffer.from('\ufefftype \u00e9\r\nwait 1', 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from('type \u00e9\nwait 1', 'utf16le').swap16()],
])('decodeText reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe('type \u00e9\nwait 1');
});
