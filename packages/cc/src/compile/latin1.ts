// Sources and LLVM's text are kept with a character for each byte, so that string constants keep their bytes.
import { fromLatin1, toLatin1 } from '@retro-sgi/gutil/text';

/** Between a file's name and its UTF-8 bytes, as they stand in a source. */
export const encodeName = (name: string): string => toLatin1(new TextEncoder().encode(name));
export const decodeName = (bytes: string): string => new TextDecoder().decode(fromLatin1(bytes));
