/** What is known of one message's fields: their numbers at least, and with a type their names. */
export interface FieldNames {
  readonly typeName?: string;
  /** `index` counts the earlier fields of that number in the same message. */
  label(fieldNumber: number, index: number): string;
  /** `key` is the key of `fields` that would cover its strings. */
  field?(fieldNumber: number): { key: string } | undefined;
  /** For the message inside that field. */
  inside(fieldNumber: number): FieldNames;
}

/** For the type that a reader or a writer was given. */
export interface TypeNames extends FieldNames {
  /** A field of the message that the writer has reached. */
  fieldAtForks(writer: OpenForks, fieldNumber: number): { key: string } | undefined;
  /** What to read in place of the text "__proto__", which may be a map's key. */
  readProtoKey(place: PlaceInMessage): string;
}

export interface PlaceInMessage {
  fieldNumber?: number;
  /** Of the message that holds the field. */
  around?: FieldNames;
}

/** What a writer knows of the messages that it is inside. */
export interface OpenForks {
  buffer: Uint8Array;
  /** Two numbers for each open fork: where its prefix is, and where the last tag before it starts. */
  forks: number[];
  /** How many of `forks` are in use. `push` and `pop` cost ten times as much on Hermes. */
  depth: number;
  /** Where the outermost message starts. */
  messageAt: number;
  /** Beside `forks`, as of the last `fieldAtForks`: where each prefix was, and the names inside that fork. */
  namedForks: (number | FieldNames)[] | undefined;
}

export const byNumber: FieldNames = {
  label: (fieldNumber, index) => (index ? `${fieldNumber}[${index}]` : `${fieldNumber}`),
  inside: () => byNumber,
};
