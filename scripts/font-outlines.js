// Writes the Font Manager's outlines, from the open fonts that have the metrics of Times, Helvetica and Courier.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const { resolve: locate } = createRequire(resolve('package.json'));
const { parse } = createRequire(resolve('package.json'))('opentype.js');
const UNITS_TO_THE_EM = 1000;
const FAMILIES = {
  tinos: ['Times-Roman', 'Times-Italic', 'Times-Bold', 'Times-BoldItalic'],
  arimo: ['Helvetica', 'Helvetica-Oblique', 'Helvetica-Bold', 'Helvetica-BoldOblique'],
  cousine: ['Courier', 'Courier-Oblique', 'Courier-Bold', 'Courier-BoldOblique'],
};
const STYLES = ['400-normal', '400-italic', '700-normal', '700-italic'];
const LATIN_1 = Array.from({ length: 224 }, (_, index) => 32 + index).filter((code) => code < 127 || code >= 160);

/**
 * @typedef {{ type: string, x1: number, y1: number, x: number, y: number }} Command
 * @typedef {{ advanceWidth: number, getPath(x: number, y: number, size: number): { commands: Command[] } }} Glyph
 * @param {{ unitsPerEm: number, charToGlyph(character: string): Glyph }} font
 * @param {number} code
 */
function outlineOf(font, code) {
  const glyph = font.charToGlyph(String.fromCharCode(code));
  const path = glyph
    .getPath(0, 0, UNITS_TO_THE_EM)
    .commands.filter(({ type }) => type !== 'Z')
    .map(({ type, x1, y1, x, y }) => type + (type === 'Q' ? [x1, -y1, x, -y] : [x, -y]).map(Math.round).join(' '));
  return [Math.round((glyph.advanceWidth * UNITS_TO_THE_EM) / font.unitsPerEm), path.join('')];
}

/** @type {Record<string, unknown>} */
const outlines = {};
/** @type {Record<string, string>} */
const notices = {};
const licences = [];
for (const [family, faces] of Object.entries(FAMILIES)) {
  licences.push(readFileSync(locate(`@fontsource/${family}/LICENSE`), 'utf8'));
  for (const [index, face] of faces.entries()) {
    const file = readFileSync(locate(`@fontsource/${family}/files/${family}-latin-${STYLES[index]}.woff`));
    const font = parse(Uint8Array.from(file).buffer);
    outlines[face] = Object.fromEntries(LATIN_1.map((code) => [code, outlineOf(font, code)]));
    notices[face] = `${font.getEnglishName('copyright')} SIL Open Font License 1.1.`;
  }
}
const constants = { UNITS_TO_THE_EM, OUTLINES: outlines, NOTICES: notices };
writeFileSync(
  'dist/fonts/outlines.js',
  Object.entries(constants)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join(''),
);
writeFileSync('dist/fonts/LICENSE', licences.join('\n'));
