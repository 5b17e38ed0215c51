/** How to spell the fields of one message in a path. */
export interface Naming {
  readonly typeName?: string;
  /** `index` counts the earlier fields of that number in the same message. */
  label(fieldNumber: number, index: number): string;
  /** For the message inside that field. */
  inside(fieldNumber: number): Naming;
}

export const byNumber: Naming = {
  label: (fieldNumber, index) => (index ? `${fieldNumber}[${index}]` : `${fieldNumber}`),
  inside: () => byNumber,
};
