import { fail } from './errors.ts';

/** `upvar` and `global` make two names share one. */
export interface Variable {
  value?: string;
  elements?: Map<string, Variable>;
  /** Whether `lappend` made the value, and so may add to it without reading it. */
  isList?: boolean;
}

/** The variables of the top level, or of one call of a procedure. */
export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly caller: Scope | undefined;
  readonly global: Scope;
  readonly level: number;

  constructor(caller?: Scope) {
    this.caller = caller;
    this.global = caller?.global ?? this;
    this.level = caller ? caller.level + 1 : 0;
  }

  /** The place for a variable or an element. It has no value until one is set. */
  slot(name: string, verb = 'access'): Variable {
    const open = name.endsWith(')') ? name.indexOf('(') : -1;
    const array = open < 0 ? undefined : this.slot(name.slice(0, open));
    if (array?.value !== undefined) fail(`can't ${verb} "${name}": variable isn't array`);
    if (array) array.elements ??= new Map();
    const table = array?.elements ?? (name.startsWith('::') ? this.global : this).variables;
    const key = array ? name.slice(open + 1, -1) : name.replace(/^::/, '');
    const variable = table.get(key) ?? {};
    table.set(key, variable);
    return variable;
  }

  exists(name: string): boolean {
    const array = this.slot(name.endsWith(')') ? name.split('(')[0] : name);
    return name.endsWith(')')
      ? array.elements !== undefined && this.slot(name).value !== undefined
      : (array.value ?? array.elements) !== undefined;
  }

  get(name: string): string {
    const isInArray = name.endsWith(')') && this.slot(name.split('(')[0]).elements !== undefined;
    const { value, elements } = this.slot(name, 'read');
    return (
      value ??
      fail(
        `can't read "${name}": ${elements ? 'variable is array' : isInArray ? 'no such element in array' : 'no such variable'}`,
      )
    );
  }

  set(name: string, value: string, isList = false): string {
    const variable = this.slot(name, 'set');
    if (variable.elements) fail(`can't set "${name}": variable is array`);
    variable.value = value;
    variable.isList = isList;
    return value;
  }

  unset(name: string): void {
    Object.assign(this.slot(name), { value: undefined, elements: undefined, isList: false });
  }

  /** The scope that a level such as 1 or #0 means. */
  above(level: string): Scope {
    const wanted = level.startsWith('#') ? Number(level.slice(1)) : this.level - Number(level);
    let scope: Scope | undefined = this;
    while (scope && scope.level !== wanted) scope = scope.caller;
    return scope ?? fail(`bad level "${level}"`);
  }
}
