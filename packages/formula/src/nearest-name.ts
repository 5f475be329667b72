const LONGEST = 80;

/** The number of letters to insert, delete, change or swap. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]), swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

export function nearestName(name: string, known: readonly string[]): string | undefined {
  const distances = known.map((each) =>
    editDistance(name.toLowerCase().slice(0, LONGEST), each.toLowerCase().slice(0, LONGEST)),
  );
  return known[distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance), Infinity))];
}
