// What the menus and controls do.
import { FORMATS, type Format, PRESETS, readShy, type Shell, type ShellError, writeShy } from '@retro-sgi/shell';
import { History } from './history.ts';
import { Helper, type Model, type Problem } from './jobs.ts';
import { keep, linkTo, restore, type Settings } from './storage.ts';
import { CurveEditor } from './ui/curve-editor.ts';
import { byId, download, make, type Refresh } from './ui/elements.ts';
import { ParameterPanel } from './ui/parameters.ts';
import { View } from './view/view.ts';

/** A preview that has taken this long is dropped for a newer one. A quicker one is waited for, so that a drag shows steps. */
const PATIENCE_MILLISECONDS = 500;
const MOST_WARNINGS = 6;

const say = (...parts: (string | Node)[]): void => byId('news').replaceChildren(...parts);

function describe({ mesh, points, isCoarser }: Model, { mode }: Shell): string {
  if (!isCoarser) return `${(mesh.positions.length / 3).toLocaleString('en')} points.`;
  return `${mode === 'NODULE' ? 'Up to ' : ''}${points.toLocaleString('en')} points. The view shows fewer; files get them all.`;
}

export class Laboratory {
  readonly history: History;
  readonly settings: Settings;
  readonly view: View;
  readonly refreshers: Refresh[] = [];
  private readonly panel: ParameterPanel;
  private readonly previewer = new Helper();
  private readonly writer = new Helper();
  private name = 'shell';
  private shown: Shell | undefined;
  private wanted: Shell | undefined;
  private startedAt: number | null = null;
  private fitsNext = true;
  /** Stays in view until the shell is next changed. */
  private fileProblem: Problem | undefined;

  constructor() {
    const { shell = PRESETS.Nautilus, settings } = restore();
    this.settings = settings;
    this.history = new History(shell, () => this.changed());
    this.view = new View(byId('view'), settings);
    const editor = new CurveEditor(byId('controls'), this.history);
    this.panel = new ParameterPanel(byId('controls'), this.history, settings, () => this.refresh());
    this.refreshers.push(
      () => this.panel.refresh(),
      () => editor.refresh(),
    );
  }

  refresh(): void {
    for (const refresh of this.refreshers) refresh();
    if (!keep(this.history.shell, this.settings))
      say('This browser keeps nothing over a reload; save your shell to a file.');
  }

  private changed(): void {
    this.fileProblem = undefined;
    this.refresh();
    if (this.settings.autoUpdates) this.update();
  }

  set(changes: Partial<Settings>): void {
    Object.assign(this.settings, changes);
    this.refresh();
    this.view.redraw();
  }

  get isOutOfDate(): boolean {
    return this.wanted !== this.history.shell;
  }

  update(): void {
    this.wanted = this.history.shell;
    if (this.startedAt === null || performance.now() - this.startedAt > PATIENCE_MILLISECONDS)
      void this.preview(this.wanted);
    else
      setTimeout(() => this.startedAt !== null && this.shown !== this.wanted && this.update(), PATIENCE_MILLISECONDS);
    for (const refresh of this.refreshers) refresh();
  }

  private complain(problem?: Problem): void {
    byId('problem').textContent = problem?.message ?? '';
    this.panel.blame(problem?.parameter);
  }

  private complainOfFile(problem: Problem): void {
    this.fileProblem = problem;
    this.complain(problem);
  }

  private async preview(shell: Shell): Promise<void> {
    const { fitsNext } = this;
    this.shown = shell;
    this.startedAt = performance.now();
    try {
      const model = await this.previewer.run('model', { shell });
      if (!model) return;
      this.view.show(model, fitsNext);
      if (this.wanted === shell) this.fitsNext = false;
      this.complain(this.fileProblem);
      byId('count').textContent = describe(model, shell);
    } catch (problem) {
      this.complain(problem as Problem);
    }
    this.startedAt = null;
    if (this.wanted && this.wanted !== shell) void this.preview(this.wanted);
  }

  /** A whole new shell is shown and fitted, even without AutoUpdate. */
  open(shell: Shell, name = this.name): void {
    this.name = name;
    this.fitsNext = true;
    say();
    this.history.replace(shell);
    if (!this.settings.autoUpdates) this.update();
  }

  /** A file that has only a generating curve is loaded over the current shell, as the manual describes. */
  read(content: string | Uint8Array, fileName: string): void {
    try {
      const { shell, warnings, isCurveOnly } = readShy(content);
      const more = warnings.length > MOST_WARNINGS ? [`And ${warnings.length - MOST_WARNINGS} more warnings.`] : [];
      const note = [
        ...warnings.slice(0, MOST_WARNINGS).map(({ line, message }) => `${fileName}:${line}: ${message}`),
        ...more,
      ].join('\n');
      if (isCurveOnly) this.open({ ...this.history.shell, mode: 'GCURVE', curve: shell.curve });
      else this.open(shell, fileName.replace(/\.\w*$/, ''));
      say(note);
    } catch (error) {
      const { line, message } = error as ShellError;
      this.complainOfFile({ message: `${fileName}${line ? `:${line}` : ''}: ${message}` });
    }
  }

  async load(file: File): Promise<void> {
    await file
      .slice(0, 2 ** 24 + 1)
      .arrayBuffer()
      .then(
        (bytes) => this.read(new Uint8Array(bytes), file.name),
        () => this.complainOfFile({ message: `${file.name} cannot be read.` }),
      );
  }

  save(): void {
    download(`${this.name}.shy`, new Blob([writeShy(this.history.shell)]));
  }

  /** The format is saved with the shell from then on. */
  async write(format: Format): Promise<void> {
    const [{ shell }, name] = [this.history, `${this.name}.${FORMATS[format].extensions[0]}`];
    const progress = make('progress', { value: 0 });
    say(`Writing ${name} `, progress, ' ', make('button', { onclick: () => this.writer.cancel() }, 'Cancel'));
    try {
      const file = await this.writer.run('file', { shell, format }, (value) => Object.assign(progress, { value }));
      say(file ? `Wrote ${name}.` : `${name} was cancelled.`);
      if (!file) return;
      download(name, file);
      this.history.change({ format });
    } catch (problem) {
      say('');
      this.complainOfFile(problem as Problem);
    }
  }

  async share(): Promise<void> {
    const link = make('input', {
      type: 'text',
      readOnly: true,
      value: linkTo(this.history.shell),
      ariaLabel: 'Link to this shell',
    });
    const isCopied = await navigator.clipboard?.writeText(link.value).then(
      () => true,
      () => false,
    );
    say(isCopied ? 'The link is copied. ' : 'Copy this link: ', link);
    link.select();
  }
}
