const QUALITY = 0.75;
/** Lossy WebP smears the edges of flat cells, so a lossless file is worth this much more. */
const LOSSLESS_ALLOWANCE = 1.25;

/** Encodes a PNG as WebP, with the browser's own encoder. */
export async function toWebp(page, png) {
  const encodings = await page.evaluate(
    async ([base64, qualities]) => {
      const image = new Image();
      image.src = `data:image/png;base64,${base64}`;
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
      canvas.getContext('2d', { alpha: false }).drawImage(image, 0, 0);
      return qualities.map((quality) => canvas.toDataURL('image/webp', quality).split(',')[1]);
    },
    // Chromium takes a quality of 1 to mean lossless.
    [png.toString('base64'), [QUALITY, 1]],
  );
  const [lossy, lossless] = encodings.map((text) => Buffer.from(text, 'base64'));
  return lossless.length <= lossy.length * LOSSLESS_ALLOWANCE ? lossless : lossy;
}
