// Prints a page to PDF, and reads it back with Poppler.
import { execFileSync } from 'node:child_process';
import { installWithApt, onPath } from './browser.js';
import { Picture } from './picture.js';

/** An A4 sheet's width inside its margins, in CSS pixels. */
export const PRINTABLE = { left: 38, right: 756 };

export function findPoppler() {
  if (!onPath(['pdftoppm']) && !installWithApt('poppler-utils'))
    throw new Error("Poppler's pdftoppm was not found, and could not be installed. Put it on PATH.");
}

/** One sheet of the printed page: its picture at 96 dpi, and its text. */
export async function printed(page, sheet = 1) {
  const input = await page.pdf({ format: 'A4', margin: { left: '1cm', right: '1cm', top: '1cm', bottom: '1cm' } });
  const read = (command, ...options) =>
    execFileSync(command, ['-f', sheet, '-l', sheet, ...options], { input, maxBuffer: 1e8 });
  return {
    picture: new Picture(read('pdftoppm', '-png', '-r', '96', '-')),
    text: String(read('pdftotext', '-', '-')).replace(/\s+/g, ' '),
  };
}

/** Firefox puts canvases into a PDF as JPEG. */
const isLike = (pixel, color) => pixel.every((channel, index) => Math.abs(channel - color[index]) <= 8);

/** How many pixels of a row have a colour. */
export function widthOf(picture, y, color) {
  return Array.from({ length: picture.width }, (_, x) => picture.device(x, y)).filter((pixel) => isLike(pixel, color))
    .length;
}

/** The bounds of the pixels that have a colour, or undefined. */
export function boundsOf(picture, color) {
  let bounds;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (!isLike(picture.device(x, y), color)) continue;
      bounds ??= { left: x, right: x, top: y };
      Object.assign(bounds, { left: Math.min(bounds.left, x), right: Math.max(bounds.right, x), bottom: y });
    }
  }
  return bounds;
}
