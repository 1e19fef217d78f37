/** An integer: a number in one copy of a kernel, and a bigint in the other. So it is only added, subtracted and compared. */
export type Amount = number;

export interface Amounts {
  [index: number]: Amount;
}
