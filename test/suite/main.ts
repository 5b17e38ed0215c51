// Runs the suite on an engine.
import { recommendedCodec } from "protobuf-ts-codecs";
import { checks, Skip } from "./index.ts";

report({ recommended: recommendedCodec().name });
checks.forEach(({ name, run }) => {
  try {
    run();
    report({ name, passed: true });
  } catch (error) {
    report(error instanceof Skip ? { name, skipped: error.reason } : { name, failure: `${error}\n${error.stack}` });
  }
});
