// deck.gl has no layer for a grid of values, so the cells are coloured here and shown as a bitmap, without axes or legend.
import { Deck, OrthographicView } from '@deck.gl/core';
import { BitmapLayer } from '@deck.gl/layers';
import { interpolateViridis, rgb } from 'd3';
import { finish, rangeOf } from './webgl.js';

const COLORS = Uint32Array.from({ length: 256 }, (_, index) => {
  const { r, g, b } = rgb(interpolateViridis(index / 255));
  return 0xff000000 | (b << 16) | (g << 8) | r;
});

function colorInto(pixels, values, min, max) {
  const scale = 255 / (max - min);
  for (let cell = 0; cell < values.length; cell++) pixels[cell] = COLORS[((values[cell] - min) * scale) | 0];
}

export async function draw(box, first) {
  const [width, height] = [parseInt(box.style.width), parseInt(box.style.height)];
  box.style.position = 'relative';
  const deck = new Deck({
    parent: box,
    width,
    height,
    views: new OrthographicView(),
    initialViewState: { target: [width / 2, height / 2], zoom: 0 },
    // A bitmap has no edges to smooth, and multisampling is slow in software.
    deviceProps: { webgl: { antialias: false } },
  });
  const pixels = new Uint32Array(first.values.length);
  const render = (field) =>
    new Promise((resolve, onError) => {
      colorInto(pixels, field.values, ...rangeOf(field.values));
      const image = new ImageData(new Uint8ClampedArray(pixels.buffer), field.width, field.height);
      const layer = new BitmapLayer({ id: 'cells', image, bounds: [0, 0, width, height] });
      deck.setProps({ layers: [layer], onError, onAfterRender: ({ gl }) => layer.isLoaded && resolve(gl) });
    }).then(finish);
  await render(first);
  const dispose = () => {
    // `finalize` leaves the device observing its canvas, which keeps every old chart's bitmap alive.
    const { device } = deck;
    deck.finalize();
    device.getDefaultCanvasContext().destroy();
    device.destroy();
  };
  return { update: render, dispose };
}
