import type { InputSource } from '../protocol.ts';
import { create } from './elements.ts';
import type { Output } from './program.ts';

const MOST_CHARACTERS = 2 ** 16;
const STYLE = `
  .sgi-textport { position: fixed; left: 8px; bottom: 8px; width: min(80ch, 100vw - 32px); border: 4px ridge #b9b6a8;
    background: #00003c; color: #fff; font: 13px/1.3 ui-monospace, Menlo, Consolas, monospace; }
  .sgi-textport summary { padding: 1px 6px; background: #a9a58f; color: #000; font: italic bold 13px Helvetica, Arial, sans-serif; cursor: pointer; }
  .sgi-textport pre { max-height: 10lh; margin: 0; padding: 4px; overflow: auto; font: inherit; white-space: pre-wrap; }
  .sgi-textport input { box-sizing: border-box; width: 100%; border: 0; padding: 4px; background: #1a1a66; color: inherit; font: inherit; }`;

/**
 * A console for a program's output and standard input. It appears when it is first needed.
 *
 * @example const { write, read } = new Textport(document.body); desktop.run(worker, options, write, read);
 */
export class Textport {
  private readonly element: HTMLDetailsElement;
  private readonly text: HTMLElement;
  private readonly line: HTMLInputElement;
  private readonly decoder = new TextDecoder();
  /** Lines that were typed ahead, and programs that wait for one. Only one of the two has anything. */
  private readonly typed: Uint8Array[] = [];
  private readonly readers: ((bytes: Uint8Array) => void)[] = [];

  constructor(parent: HTMLElement) {
    this.element = Object.assign(create('details', 'sgi-textport', parent), { open: true, hidden: true });
    create('style', '', this.element).textContent = STYLE;
    create('summary', '', this.element).textContent = 'Console';
    this.text = Object.assign(create('pre', '', this.element), { role: 'log' });
    const placeholder = 'Type a line for the program, or Ctrl-D to end its input';
    this.line = Object.assign(create('input', '', this.element), { hidden: true, placeholder, ariaLabel: placeholder });
    this.line.addEventListener('keydown', (event) => {
      const isEnd = event.ctrlKey && event.key === 'd';
      if (event.key !== 'Enter' && !isEnd) return;
      event.preventDefault();
      const bytes = new TextEncoder().encode(this.line.value + (isEnd ? '' : '\n'));
      this.line.value = '';
      this.write(1, bytes);
      (this.readers.pop() ?? ((line) => this.typed.push(line)))(bytes);
    });
  }

  readonly write: Output = (_stream, bytes) => {
    this.element.hidden = false;
    this.text.textContent = (this.text.textContent + this.decoder.decode(bytes, { stream: true })).slice(
      -MOST_CHARACTERS,
    );
    this.text.scrollTop = this.text.scrollHeight;
  };

  readonly read: InputSource = async () => {
    const isFirst = this.line.hidden;
    this.element.hidden = this.line.hidden = false;
    if (isFirst) this.line.focus();
    return this.typed.shift() ?? new Promise((resolve) => this.readers.push(resolve));
  };
}
