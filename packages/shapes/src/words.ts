import type { ShapeHost } from './shape-host.ts';

const USUAL_WORDS = {
  drawing: 'Drawing from here. Arrow keys move the other end, Enter finishes, and Escape gives up.',
  drawn: 'Shape added.',
  removed: 'Shape deleted.',
  undone: 'Undone.',
  handle: '{name}, a handle. Arrows move it.',
};

export function wordsOf({ picture }: ShapeHost): typeof USUAL_WORDS {
  return { ...USUAL_WORDS, ...picture?.settings.messages };
}
