/** How many characters must be added, dropped, changed or swapped to turn one into the other. */
function editDistance(from: string, to: string): number {
  const rows = [new Array(to.length + 1).fill(0).map((_, column) => column)];
  for (let index = 0; index < from.length; index++) {
    const [row, next] = [rows[index], [index + 1]];
    for (let column = 0; column < to.length; column++) {
      const isSwap = from[index] === to[column - 1] && from[index - 1] === to[column];
      const changed = isSwap ? rows[index - 1][column - 1] + 1 : Infinity;
      next.push(Math.min(next[column] + 1, row[column + 1] + 1, row[column] + +(from[index] !== to[column]), changed));
    }
    rows.push(next);
  }
  return rows[from.length][to.length];
}

const MAX_EDITS = 2;

/** Without its case and underscores, a camelCase name is its .proto name. */
function plain(name: string): string {
  return name.replace(/_/g, "").toLowerCase();
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/**
 * The name that `wrong` is a slip for, if there is one: it lacks its package, is in camelCase, or has a typo in its last
 * part. Taking any other suggestion would relax an unrelated field.
 */
export function nearest(wrong: string, names: string[]): string | undefined {
  const key = plain(wrong).replace(/^\./, "");
  const last = lastPart(key);
  const distanceTo = (name: string): number => {
    if (`.${name}`.endsWith(`.${key}`)) return 0;
    const isSibling = name.slice(0, -lastPart(name).length) === key.slice(0, -last.length);
    return isSibling ? editDistance(last, lastPart(name)) : Infinity;
  };
  // In a short name, one letter makes another word.
  const allowed = Math.min(MAX_EDITS, last.length >> 2);
  return names
    .map((name) => ({ name, distance: distanceTo(plain(name)) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance)[0]?.name;
}
