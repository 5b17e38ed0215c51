/** What is known of one message's fields: their numbers at least, and with a type their names. */
export interface FieldNames {
  readonly typeName?: string;
  /** `index` counts the earlier fields of that number in the same message. */
  label(fieldNumber: number, index: number): string;
  /** `key` is the key of `fields` that would cover its strings. */
  field?(fieldNumber: number): { key: string } | undefined;
  /** For the message inside that field. */
  inside(fieldNumber: number): FieldNames;
  /**
   * Protects a map from the key "__proto__", by giving a stand-in for that text unless `around`, the message that
   * holds it, is known to be no map's entry.
   */
  readProtoKey?(around: FieldNames | undefined): string;
}

export const byNumber: FieldNames = {
  label: (fieldNumber, index) => (index ? `${fieldNumber}[${index}]` : `${fieldNumber}`),
  inside: () => byNumber,
};
