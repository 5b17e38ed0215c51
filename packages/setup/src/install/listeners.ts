// The `onBadText` of all the calls in force.
import { createWatch, type Listener } from "@protobuf-ts-codecs/schema";
import type { InstalledCall, SettingsInForce } from "./state.ts";

export function watchesFor(calls: InstalledCall[]): Pick<SettingsInForce, "watch" | "findingWatch"> {
  const listening = calls.filter(({ onBadText }) => onBadText);
  const hear: Listener | undefined =
    listening.length > 0
      ? (badText) => {
          for (let index = 0; index < listening.length; index++) {
            const { onBadText, isUndone } = listening[index];
            // A listener may have undone its call in the middle of this message.
            if (!isUndone) onBadText?.(badText);
          }
        }
      : undefined;
  return { watch: hear && createWatch(hear, false), findingWatch: createWatch(hear, true) };
}
