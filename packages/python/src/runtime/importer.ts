// Finds modules: ours first, then the program's own, then the library's.
import type { FileSystem } from '@retro-sgi/desktop';
import { toLatin1 } from '@retro-sgi/gutil/text';
import { filesOfModule, type PythonProgram } from '../syntax/imports.ts';
import { compile } from './code.ts';
import { exception } from './natives.ts';
import { LIBRARY, type Namespace, type PyModule, type PyObject, SKULPT_LIBRARY, Sk } from './skulpt.js';
import { attribute, call, decode, encode, fromPython, keyOf, NONE, text, toNamespace } from './values.ts';

export type NativeModules = Readonly<Record<string, () => Readonly<Record<string, unknown>>>>;

interface Found {
  readonly file: string;
  readonly source: string;
}

export class Importer {
  /** `sys.modules`. */
  readonly modules = new Sk.builtin.dict();
  private readonly natives: NativeModules;
  private readonly program: PythonProgram;
  private readonly files: FileSystem;
  private readonly sys: Namespace;
  private readonly importSkulpts = Sk.builtin.__import__;

  constructor(natives: NativeModules, program: PythonProgram, files: FileSystem, sys: Namespace) {
    this.natives = natives;
    this.program = program;
    this.files = files;
    this.sys = sys;
    Sk.builtin.__import__ = (name, globals, _locals, names = []) =>
      this.importStatement(name, globals, names.map(Sk.unfixReserved));
  }

  add(name: string, namespace: Namespace): PyModule {
    const module = new Sk.builtin.module();
    module.$d = Object.assign(namespace, toNamespace({ __name__: name, __doc__: NONE }));
    call(attribute(this.modules, '__setitem__'), name, module);
    return module;
  }

  private onPath(path: string): Found | undefined {
    const { folder, sources } = this.program;
    if (Object.hasOwn(sources, path)) return { file: encode(folder + path), source: sources[path] };
    for (const entry of fromPython(this.sys.path as PyObject) as string[]) {
      const file = entry === '' ? path : `${entry}/${path}`;
      try {
        const bytes = this.files.read(decode(file));
        if (bytes) return { file, source: toLatin1(bytes) };
      } catch {
        // Old programs add folders that are long gone.
      }
    }
    return undefined;
  }

  private find(name: string): Found | undefined {
    const [plain, folder] = filesOfModule(name);
    const inLibrary =
      Object.hasOwn(LIBRARY, name) && name !== 'prelude'
        ? { file: `<library>/${plain}`, source: LIBRARY[name] }
        : undefined;
    return this.onPath(plain) ?? this.onPath(folder) ?? inLibrary;
  }

  run(module: PyModule, { file, source }: Found): PyModule {
    Object.assign(
      module.$d,
      toNamespace({
        __file__: file,
        ...(file.endsWith('__init__.py') && { __path__: [file.slice(0, -'/__init__.py'.length)] }),
      }),
    );
    compile(source, file)(module.$d);
    return module;
  }

  reload(module: PyObject): PyObject {
    const found = this.find(fromPython(attribute(module, '__name__')) as string);
    return found ? this.run(module as PyModule, found) : module;
  }

  load(name: string): PyModule | undefined {
    const loaded = call(attribute(this.modules, 'get'), name);
    if (loaded !== NONE) return loaded as PyModule;
    if (Object.hasOwn(this.natives, name)) return this.add(name, toNamespace(this.natives[name]()));
    const found = this.find(name);
    if (!found) {
      const isSkulpts = ['js', 'py'].some((ending) => Object.hasOwn(SKULPT_LIBRARY, `src/lib/${name}.${ending}`));
      return isSkulpts ? this.add(name, (this.importSkulpts(name, {}, {}, [], 0) as PyModule).$d) : undefined;
    }
    try {
      return this.run(this.add(name, {}), found);
    } catch (error) {
      call(attribute(this.modules, 'pop'), name);
      throw error;
    }
  }

  private child(parent: PyModule, name: string): PyModule | undefined {
    const key = keyOf(name);
    if (parent.$d[key] instanceof Sk.builtin.module) return parent.$d[key] as PyModule;
    const module = parent.$d.__path__ && this.load(`${parent.$d.__name__?.v}.${name}`);
    if (module) parent.$d[key] = module;
    return module;
  }

  importStatement(name: string, globals: Namespace, names: readonly string[]): PyModule {
    const [first, ...rest] = name.split('.');
    // A module of a package finds its neighbours by their short names.
    const importer = String(globals.__name__?.v ?? '');
    const home = globals.__path__ ? importer : importer.replace(/\.?\w*$/, '');
    const top = (home && this.load(`${home}.${first}`)) || this.load(first);
    const module = rest.reduce((parent, part) => parent && this.child(parent, part), top);
    if (!top || !module) throw exception('ImportError', `No module named ${name}`);
    for (const each of names) {
      if (each !== '*' && module.$d[text(each).$mangled] === undefined && !this.child(module, each))
        throw exception('ImportError', `cannot import name ${each}`);
    }
    return names.length > 0 ? module : top;
  }
}
