export interface Place {
  readonly file: string;
  readonly line: number;
}

/** An error in a script. */
export class TclError extends Error {
  override readonly name = 'TclError';
  /** Where it happened, and then the calls of procedures that led there. */
  readonly places: Place[] = [];
  /** Whether the next command that it passes through is one of those. */
  wantsPlace = true;

  constructor(message: string, place?: Place) {
    super(message);
    if (place) this.passes(place);
  }

  passes(place: Place): void {
    if (this.wantsPlace) this.places.push(place);
    this.wantsPlace = false;
  }
}

export function fail(message: string): never {
  throw new TclError(message);
}

/** What `return`, `break` and `continue` throw. It is no Error, since making one takes a trace of the stack. */
export class Jump {
  readonly kind: 'return' | 'break' | 'continue';
  readonly value: string;

  constructor(kind: Jump['kind'], value = '') {
    this.kind = kind;
    this.value = value;
  }
}

/** Returns the one of some names that a word is, or is the only beginning of. */
export function oneOf<Name extends string>(word: string, names: readonly Name[], what: string): Name {
  const matches = names.filter((name) => word !== '' && name.startsWith(word));
  const found = names.find((name) => name === word) ?? (matches.length === 1 ? matches[0] : undefined);
  return found ?? fail(`unknown ${what} "${word}": must be ${names.toSorted().join(', ')}`);
}
