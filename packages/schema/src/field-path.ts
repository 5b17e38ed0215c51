/** One step of a path. It is spelled out last, since a map entry's key may come after its value. */
export interface PathStep {
  readonly parent: PathStep | undefined;
  label: string;
  /** For a map's entry, whose label shows its key: its index instead. */
  readonly keyless?: string;
  /** The path up to here, once it is known, and whether that was cut short. */
  spelled?: string;
  isCut?: boolean;
}

/** A sender chooses both the depth and the keys, and each string that is found repeats them. */
const MAX_PATH_LENGTH = 2000;

/**
 * Joins the labels from the root down, as far as they fit. Each step is joined once, however many paths run through it.
 * `isKeyless` is for an error, which may end up in a log. No other path is spelled before that, or after it.
 */
export function spellPath(last: PathStep, isKeyless?: boolean): string {
  const unspelled: PathStep[] = [];
  let step: PathStep | undefined = last;
  for (; step && step.spelled === undefined; step = step.parent) unspelled.push(step);
  let { spelled = "", isCut = false } = step || {};
  for (const next of unspelled.reverse()) {
    if (!isCut) {
      const label = (isKeyless && next.keyless) || next.label;
      isCut = spelled.length + label.length > MAX_PATH_LENGTH;
      spelled += isCut ? "..." : label;
    }
    next.spelled = spelled;
    next.isCut = isCut;
  }
  return spelled;
}

export function fieldStep(parent: PathStep | undefined, name: string): PathStep {
  return { parent, label: parent ? `.${name}` : name };
}

/** The step from a map's entry to its key. */
export function keyStep(entry: PathStep): PathStep {
  return { parent: entry, label: " (key)" };
}
