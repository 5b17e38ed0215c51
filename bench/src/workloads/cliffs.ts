// Ordinary text on which a fast path could give up, and so pay twice. Each workload is one string in one message.
import { Emoji } from "@protobuf-ts-codecs/codegen/bench/text.ts";
import type { Direction, Workload } from "../guest/contract.ts";
import { emojiEntries, loadAlphabets, paragraphs } from "./text.ts";

export const CLIFF_UNITS: number[] = [1000, 30_000, 1_000_000];

interface Cliff {
  direction: Direction;
  sources: (keyof ReturnType<typeof loadSources>)[];
  /** Keeps the length. */
  change(text: string): string;
}

function withMiddle(text: string, character: string): string {
  return text.slice(0, text.length >> 1) + character + text.slice((text.length >> 1) + 1);
}

const CLIFFS: Record<string, Cliff> = {
  "real U+FFFD": {
    direction: "decode",
    sources: ["English", "German", "Russian"],
    change: (text) => withMiddle(text, "\ufffd"),
  },
  "half an emoji": { direction: "encode", sources: ["German", "chat"], change: (text) => `${text.slice(0, -1)}\ud83d` },
  "mostly ASCII": { direction: "encode", sources: ["English"], change: (text) => withMiddle(text, "é") },
};

function loadSources(): Record<"English" | "German" | "Russian" | "chat", string> {
  const { ascii, cyrillic } = loadAlphabets();
  const chat = emojiEntries(["en"]).map(({ label, tags, glyph }) => `${label}: ${tags.join(" ")} ${glyph}`);
  return { English: ascii, German: paragraphs("deu_1996").join(" "), Russian: cyrillic, chat: chat.join("\n") };
}

/** Named like `real U+FFFD, German/1000`. */
export function loadCliffs(lengths: number[]): Workload[] {
  const texts = loadSources();
  return Object.entries(CLIFFS).flatMap(([kind, { direction, sources, change }]) =>
    sources.flatMap((source) =>
      lengths.map((units): Workload => {
        const value = Emoji.create({ label: change("".padEnd(units, texts[source])) });
        const payloads = [Buffer.from(Emoji.toBinary(value)).toString("base64")];
        return { name: `${kind}, ${source}/${units}`, shape: "emoji", direction, payloads, values: [value] };
      }),
    ),
  );
}
