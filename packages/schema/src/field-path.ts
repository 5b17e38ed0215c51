/** One step of a path. It is spelled out last, since a map entry's key may come after its value. */
export interface PathStep {
  readonly parent: PathStep | undefined;
  label: string;
  /** For a map's entry, whose label shows its key: its index instead. */
  readonly keyless?: string;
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

/** For an error, which may end up in a log. */
export function spellWithoutKeys(last: PathStep): string {
  let path = "";
  for (let step: PathStep | undefined = last; step; step = step.parent) path = (step.keyless ?? step.label) + path;
  return path;
}

export function fieldStep(parent: PathStep | undefined, name: string): PathStep {
  return { parent, label: parent ? `.${name}` : name };
}

/** The step from a map's entry to its key. */
export function keyStep(entry: PathStep): PathStep {
  return { parent: entry, label: " (key)" };
}
