import { git } from "../../bench/src/git.ts";
import { skipUnlessRequired } from "../support/hosts.ts";

export function needHistory(context) {
  try {
    git("cat-file", "-e", "5b4ae65^{commit}");
  } catch {
    skipUnlessRequired("The releases' commits aren't in this clone: run `git fetch --unshallow`.", context);
  }
}
