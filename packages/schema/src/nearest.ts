/** How many characters must be added, dropped or changed to turn one into the other. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let index = 0; index < from.length; index++) {
    const next = [index + 1];
    for (let column = 0; column < to.length; column++) {
      next.push(Math.min(next[column] + 1, row[column + 1] + 1, row[column] + (from[index] === to[column] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length];
}

/** The name that `wrong` most likely meant. One that only adds a package in front comes first. */
export function nearest(wrong: string, names: string[]): string | undefined {
  return names
    .map((name) => ({ name, distance: name.endsWith(`.${wrong}`) ? 0 : editDistance(wrong, name) }))
    .sort((a, b) => a.distance - b.distance)[0]?.name;
}
