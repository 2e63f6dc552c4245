// Sources and LLVM's text are kept with a character for each byte, so that string constants keep their bytes.

const CHUNK = 2 ** 13;

export function fromBytes(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + CHUNK) as unknown as number[]);
  return text;
}

export function toBytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Between a file's name and its UTF-8 bytes, as they stand in a source. */
export const encodeName = (name: string): string => fromBytes(new TextEncoder().encode(name));
export const decodeName = (bytes: string): string => new TextDecoder().decode(toBytes(bytes));
