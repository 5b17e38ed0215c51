// What every test server answers, and what every client must make of it.
import { binaryOptions, createBinaryOptions, recommendedCodec } from "protobuf-ts-codecs";
import { field, hex, utf8 } from "../support/wire.ts";

export const GOOD = "\ufeff😀 Привет";
export const lenient = createBinaryOptions(recommendedCodec({ invalid: "replace" }));
export const OUR_MESSAGE = "Invalid UTF-8 at offset 3 in field 1: out-of-range (fc)";

/** Echoes the request's bytes, but answers "bad" in Latin-1. */
export function replyTo(request) {
  return request.join() === field(1, utf8("bad")).join() ? field(1, hex("4d fc 6c")) : request;
}

/** `connect(options)` gives a function that makes one call and returns the reply's text. */
export async function converse(connect) {
  const settled = (reply) => reply.catch((error) => `failed: ${error.message}`);
  const [strictCall, lenientCall] = [connect(binaryOptions), connect(lenient)];
  return {
    good: await settled(strictCall(GOOD)),
    strict: await settled(strictCall("bad")),
    next: await settled(strictCall("next")),
    lenient: await settled(lenientCall("bad")),
    lenientForOneCall: await settled(strictCall("bad", lenient)),
    strictForOneCall: await settled(lenientCall("bad", binaryOptions)),
    strictWriter: await settled(strictCall("\ud800", createBinaryOptions(recommendedCodec()))),
  };
}

export function expectedConversation(expect) {
  return {
    good: GOOD,
    strict: expect.stringContaining(OUR_MESSAGE),
    next: "next",
    lenient: "M\ufffdl",
    lenientForOneCall: "M\ufffdl",
    strictForOneCall: expect.stringContaining(OUR_MESSAGE),
    strictWriter: expect.stringContaining("Invalid UTF-16 at index 0 in field 1"),
  };
}

const note = (text) => ({ text, hops: 0 });

async function firstOf(call) {
  const texts = [];
  for await (const { text } of call.responses) texts.push(text);
  await call;
  return texts.join();
}

async function send(call, text) {
  await call.requests.send(note(text));
  await call.requests.complete();
}

/** Each call kind of a generic client, as text in and text out. */
export const CALL_KINDS = {
  unary: async (client, text, options) => (await client.say(note(text), options)).response.text,
  "server streaming": async (client, text, options) => firstOf(client.listen(note(text), options)),
  async "client streaming"(client, text, options) {
    const call = client.dictate(options);
    const [{ response }] = await Promise.all([call, send(call, text)]);
    return response.text;
  },
  async duplex(client, text, options) {
    const call = client.talk(options);
    const [reply] = await Promise.all([firstOf(call), send(call, text)]);
    return reply;
  },
};

export function converseThrough(kind, createClient) {
  return converse((options) => {
    const client = createClient(options);
    return (text, override) => CALL_KINDS[kind](client, text, override && { binaryOptions: override });
  });
}
