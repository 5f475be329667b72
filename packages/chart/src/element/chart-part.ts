/** Whether a node is one of a chart's own child elements, such as a shape, and so no part of any text. */
export function isChartPart(node: Node): boolean {
  return node.nodeName.startsWith('HEAT-MAP-') || 'shapeKind' in node;
}
