import { expect, test } from "vitest";
import { runTypeScript } from "../support/commands.ts";

test.each([
  ["grpc", ["You said: こんにちは 👋"]],
  ["proxy", ["read chat.Note.text: truncated", "write chat.Note.text: surrogate", "0a0361e2821002"]],
  [
    "service",
    [
      expect.stringMatching(/^127.0.0.1:\d+ sent bad text in crm.Contact.tags to .crm.Contacts.Save$/),
      "INVALID_ARGUMENT: crm.Contact.tags is not valid UTF-8, at tags[0]",
      expect.stringMatching(/^# HELP/),
      expect.stringMatching(/^# TYPE/),
      'bad_strings_total{field="crm.Contact.tags",direction="read"} 1',
    ],
  ],
  ["latin1", ["Müller 5€", "0a0c4dc3bc6c6c65722035e282ac"]],
])("examples/%s", (name, lines) => {
  expect(runTypeScript(`examples/${name}/main.ts`).trim().split("\n")).toEqual(lines);
});
