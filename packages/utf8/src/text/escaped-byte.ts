/** Under `"preserve"`, whether a unit stands for one raw byte. */
export function isEscapedByte(unit: number): boolean {
  return unit >= 0xdc80 && unit <= 0xdcff;
}
