import '@h5web/lib/styles.css';
import { HeatmapVis } from '@h5web/lib';
import { useFrame } from '@react-three/fiber';
import ndarray from 'ndarray';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { finish, rangeOf } from './webgl.js';

/** Calls back in the task that draws the scene, so a promise that it resolves goes on once the scene is drawn. */
function FrameWatcher({ onFrame }) {
  useFrame(({ gl }) => onFrame(gl.getContext()));
  return null;
}

export async function draw(box, first) {
  box.style.display = 'flex';
  const root = createRoot(box);
  const render = ({ width, height, values }) =>
    new Promise((onFrame) => {
      const properties = { dataArray: ndarray(values, [height, width]), domain: rangeOf(values), aspect: 'auto' };
      root.render(createElement(HeatmapVis, properties, createElement(FrameWatcher, { onFrame })));
    }).then(finish);
  await render(first);
  return { update: render, dispose: () => root.unmount() };
}
