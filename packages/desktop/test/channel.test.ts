import { expect, test } from 'vitest';
import { Channel } from '../src/channel.ts';

function drain(channel) {
  const events = [];
  for (let event = channel.receive(); event; event = channel.receive()) events.push(event);
  return events;
}

test('events arrive whole and in order, as the ring wraps', () => {
  const sender = new Channel();
  const receiver = new Channel(sender.memory);
  for (let turn = 0; turn < 2000; turn++) {
    const events = [
      { type: 'reshape', window: 2, x: -1 - turn, y: 4, width: 5, height: 6 },
      { type: 'button', device: turn, down: turn % 2 === 0 },
      { type: 'menu', key: -1 },
    ];
    for (const event of events) sender.send(event);
    expect(drain(receiver)).toEqual(events);
  }
});

test('motion that the program does not read leaves room for a button', () => {
  const channel = new Channel();
  for (let x = 0; x < 10_000; x++) channel.send({ type: 'pointer', x, y: 0 });
  channel.send({ type: 'button', device: 103, down: false });
  expect(drain(channel).at(-1)).toEqual({ type: 'button', device: 103, down: false });
});

test('the first request to stop decides the status, and ends a wait', () => {
  const channel = new Channel();
  expect(channel.stopStatus).toBeUndefined();
  channel.requestStop(0);
  channel.requestStop(124);
  channel.wait(Number.POSITIVE_INFINITY);
  expect(channel.stopStatus).toBe(0);
});

test('Close and Quit are fatal unless the program handles them', () => {
  const channel = new Channel();
  const fatal = () => ['close', 'quit', 'stow'].filter((type) => channel.isFatal({ type, window: 1 }));
  expect(fatal()).toEqual(['close', 'quit']);
  channel.setHandles('close', true);
  expect(fatal()).toEqual(['quit']);
  channel.setHandles('close', false);
  channel.setHandles('quit', true);
  expect(fatal()).toEqual([]);
});
