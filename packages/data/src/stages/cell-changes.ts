// Loaded only for the options that change cells. Each works on a copy, as the caller's arrays are never changed.
export { withValueType } from '../transforms/cells/categories.ts';
export { withoutMarkers } from '../transforms/cells/markers.ts';
export { changeField } from '../transforms/cells/change-cells.ts';
export { withGapsShown } from '../transforms/matrix/gaps.ts';
