// Finds the pictures that the manual asks for, and the examples that lack one.
import { examplesIn } from '../../e2e/support/manual.js';

const PICTURE_PATH = /^docs\/pictures\/[\w-]+\.(webp|png)$/;

/** `pages` maps the path of each page to its text. */
export function picturesOf(pages) {
  const pictures = [];
  const faults = [];
  for (const [page, text] of pages) {
    const examples = examplesIn(page, text);
    examples.forEach(({ line, markup, script, picture: file }, index) => {
      const fault = (message) => faults.push({ page, line, message });
      if (script === undefined && /<heat-map/.test(markup) && !isShown(examples, index))
        fault('This example has no picture. Put ![What it shows](pictures/page-topic.webp) after it.');
      if (file === undefined) return;
      const namesake = pictures.find((other) => other.file === file);
      if (!PICTURE_PATH.test(file)) fault(`${file} should be a .webp or .png file in docs/pictures.`);
      else if (markup === undefined) fault(`${file} follows a script that has no chart to draw.`);
      else if (namesake) fault(`${file} is already the picture of ${namesake.page}:${namesake.line}.`);
      else pictures.push({ page, line, file, markup, script });
    });
  }
  return { pictures, faults };
}

/** Whether an html block, or one of the scripts that run on it, has a picture. */
function isShown(examples, index) {
  const end = examples.findIndex(({ script }, at) => at > index && script === undefined);
  return examples.slice(index, end < 0 ? undefined : end).some(({ picture }) => picture !== undefined);
}
