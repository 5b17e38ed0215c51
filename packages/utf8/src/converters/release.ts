/** Marks all that the ESM and CommonJS builds share, so that another version takes none of it for its own. */
export const RELEASE = "protobuf-ts-codecs@2.1.1";
