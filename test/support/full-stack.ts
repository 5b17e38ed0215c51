import { engineById, olderReleases } from "@protobuf-ts-codecs/engines";

/** They abort if V8 compiles a regular expression while the stack is nearly full. */
export const ABORTING_NODES = [engineById("node20"), olderReleases.find(({ title }) => title === "Node 22")];

export const withSmallStack = (engine) => ({ ...engine, args: ["--stack-size=120"] });
