// The outlines of markers, about the origin and with a radius of about 1.

function polygon(corners: number, radiusOf: (corner: number) => number): [number, number][] {
  return Array.from({ length: corners }, (_, corner) => [
    Math.sin((2 * Math.PI * corner) / corners) * radiusOf(corner),
    -Math.cos((2 * Math.PI * corner) / corners) * radiusOf(corner),
  ]);
}

const ARM: [number, number][] = [
  [-0.3, -1],
  [0.3, -1],
  [0.3, -0.3],
];
export const MARKERS: Record<string, [number, number][]> = {
  circle: polygon(32, () => 0.9),
  square: [
    [-0.8, -0.8],
    [0.8, -0.8],
    [0.8, 0.8],
    [-0.8, 0.8],
  ],
  diamond: polygon(4, () => 1.1),
  triangle: polygon(3, () => 1.1).map(([x, y]) => [x, y + 0.2]),
  cross: [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].flatMap(([cos, sin]) => ARM.map(([x, y]): [number, number] => [x * cos - y * sin, x * sin + y * cos])),
  star: polygon(10, (corner) => (corner % 2 ? 0.48 : 1.2)),
};

export function markerPath(outline: [number, number][], x: number, y: number, radius: number): string {
  return `M${outline.map(([dx, dy]) => `${(x + dx * radius).toFixed(2)},${(y + dy * radius).toFixed(2)}`).join('L')}Z`;
}
