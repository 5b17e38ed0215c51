/** One step of a path. It is spelled out last, since a map entry's key may come after its value. */
export interface PathStep {
  readonly parent: PathStep | undefined;
  label: string;
  spelled?: string;
}

/** Joins the labels from the root down. Each step is joined once, however many paths run through it. */
export function spellPath(last: PathStep): string {
  const unspelled: PathStep[] = [];
  let step: PathStep | undefined = last;
  for (; step && step.spelled === undefined; step = step.parent) unspelled.push(step);
  let path = step?.spelled ?? "";
  for (const next of unspelled.reverse()) {
    path += next.label;
    next.spelled = path;
  }
  return path;
}

export function fieldStep(parent: PathStep | undefined, name: string): PathStep {
  return { parent, label: parent ? `.${name}` : name };
}

/** The step from a map's entry to its key. */
export function keyStep(entry: PathStep): PathStep {
  return { parent: entry, label: " (key)" };
}
