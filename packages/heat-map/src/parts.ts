// What the optional elements use of `<heat-map>`. The published names are in index.ts.
export { type DrawingTool } from './controllers/drawing-tool.ts';
export { setSelection } from './controllers/selection.ts';
export { samplesOf, type ChartChild, type ChartGroup } from './extensions.ts';
export { type HeatMap } from './heat-map.ts';
export { type ContourLayer } from './layers/contour-layer.ts';
export { contoursPart } from './layers/layer-list.ts';
export { withinCanvasLimits } from './layers/plot-canvas.ts';
export { composePicture, rangesInView, type ChildStrips, type Picture, type PictureInput } from './picture.ts';
export { Scene, withLegend, type SceneInput } from './scene.ts';
export { readSettings, type Settings } from './settings.ts';
