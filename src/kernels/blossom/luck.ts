/** A fixed shuffle of the indices, for breaking ties. */
export function luckOf(index: number): number {
  return Math.imul(index, 0x9e3779b1);
}
