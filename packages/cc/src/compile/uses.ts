// Where a source uses each name, from the preprocessor's output, so that macros and #ifs have had their say.
import { decodeName } from './latin1.ts';
import { isUsers } from './sources.ts';

export interface Token {
  readonly text: string;
  readonly file: string;
  readonly line: number;
}

export interface Use extends Token {
  /** The tokens of each argument, if the name is called. */
  readonly args?: readonly (readonly string[])[];
  /** Whether a name was last declared, before this use, as chars or a pointer to them. */
  holdsChars(name: string): boolean;
}

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w$]+|->|\S/g;
const TYPE_WORDS =
  /^(void|char|short|int|long|float|double|signed|unsigned|extern|static|struct|union|register|const)$/;
const STATEMENT_WORDS = /^(return|else|do|case|if|while|for|switch|sizeof|goto|__\w+)$/;
const isName = (text = ''): boolean => /^[A-Za-z_$]/.test(text) && !STATEMENT_WORDS.test(text);

function tokensOf(preprocessed: string): Token[] {
  let [file, line] = ['', 0];
  return preprocessed.split('\n').flatMap((row) => {
    const marker = /^# (\d+) "(.*)"/.exec(row);
    line = marker ? Number(marker[1]) - 1 : line + 1;
    if (marker)
      file = decodeName(
        marker[2].replace(/\\(\d{3}|.)/g, (_, code) =>
          code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : code,
        ),
      );
    return isUsers(file) && !row.startsWith('#') ? (row.match(TOKEN) ?? []).map((text) => ({ text, file, line })) : [];
  });
}

function argumentsAt(tokens: readonly Token[], start: number): string[][] {
  const args: string[][] = [[]];
  for (let [at, depth] = [start + 1, 1]; at < tokens.length; at++) {
    const { text } = tokens[at];
    depth += Number(text === '(') - Number(text === ')');
    if (depth === 0) break;
    if (depth === 1 && text === ',') args.push([]);
    else args[args.length - 1].push(text);
  }
  return args;
}

export interface Names {
  /** Without declarations, and the members of structures. */
  readonly uses: readonly Use[];
  readonly variables: ReadonlySet<string>;
  /** The line on which each name was last declared outside any function. */
  readonly declared: ReadonlyMap<string, number>;
}

export function namesIn(preprocessed: string): Names {
  const tokens = tokensOf(preprocessed);
  const uses: Use[] = [];
  const variables = new Set<string>();
  const declared = new Map<string, number>();
  const declarations: { name: string; isChars: boolean }[] = [];
  let [braces, parentheses] = [0, 0];
  /** The type words of the declaration that is being read, and whether its initialiser has begun. */
  let [type, inValue, valueDepth] = ['', false, 0];
  for (const [at, token] of tokens.entries()) {
    const { text } = token;
    const [before, after] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
    braces = Math.max(0, braces + Number(text === '{') - Number(text === '}'));
    parentheses = Math.max(0, parentheses + Number(text === '(') - Number(text === ')'));
    if (text === ';' || ((text === '{' || text === '}') && !inValue)) [type, inValue] = ['', false];
    if (text === '=' && !inValue) [inValue, valueDepth] = [true, braces + parentheses];
    if (text === ',' && braces + parentheses === valueDepth) inValue = false;
    if (!isName(text) || before === '.' || before === '->') continue;

    const startsStatement = before === undefined || /^[;{}]$/.test(before);
    const isType = TYPE_WORDS.test(text) || isName(after) || (after === '*' && (startsStatement || braces === 0));
    if (isType && !inValue && (braces === 0 || parentheses === 0)) {
      type = isName(before) ? `${type} ${text}` : text;
    } else if (!isType && !inValue && (type !== '' || braces === 0)) {
      declarations.push({ name: text, isChars: /\bchar\b/.test(type) });
      if (after !== '(') variables.add(text);
      if (braces === 0) declared.set(text, token.line);
    } else if (!isType) {
      const known = declarations.length;
      const holdsChars = (name: string): boolean =>
        declarations.slice(0, known).findLast((each) => each.name === name)?.isChars ?? false;
      uses.push({ ...token, args: after === '(' ? argumentsAt(tokens, at + 1) : undefined, holdsChars });
    }
  }
  return { uses, variables, declared };
}
