// What the optional elements use of `<heat-map>`. The published names are in index.ts.
export { setSelection } from './controllers/selection.ts';
export { samplesOf, type ChartChild, type ChartGroup, type DrawingTool } from './extensions.ts';
export { type HeatMap } from './heat-map.ts';
export { composePicture, rangesInView, type ChildStrips, type Picture, type PictureInput } from './picture.ts';
export { Scene, withLegend, type SceneInput } from './scene.ts';
export { readSettings, type Settings } from './settings.ts';
