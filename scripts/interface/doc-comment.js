import ts from 'typescript';

export const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();

export const commentOf = (node) => oneLine(ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment));

/** The text of each `@name` tag. */
export const tagsOf = (node, name) =>
  ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === name)
    .map(({ comment }) => oneLine(ts.getTextOfJSDocComment(comment)));

export const isInternal = (node) => tagsOf(node, 'internal').length > 0;
