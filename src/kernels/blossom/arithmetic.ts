/**
 * The kernel in doubles, and in BigInt. Engines compile a function for the types that it has seen,
 * so one that had seen bigints would stay slow on numbers. Hence each gets a copy of the same source.
 */
import {doubles} from '../../structures/allocate.js';
import {IndexedHeap} from '../../structures/indexed-heap.js';
import {IndexedHeap as BigHeap} from '../../structures/indexed-heap.js?bigint';
import {Edmonds} from './edmonds.js';
import {Edmonds as BigEdmonds} from './edmonds.js?bigint';
import type {Amounts} from '../amounts.js';
import type {Arithmetic, Program, State} from './program.js';
import {Start} from './start.js';
import {Start as BigStart} from './start.js?bigint';

/** 2^49. */
const SAFE_AMOUNT = 562949953421312;

export const DOUBLES: Arithmetic = {
  zero: 0,
  one: 1,
  zeros: doubles,
  half: amount => amount / 2,
  isOdd: amount => !Number.isInteger(amount / 2),
  isSafe: amount => Math.abs(amount) <= SAFE_AMOUNT,
};

const BIGINTS = {
  zero: 0n,
  one: 1n,
  zeros: (length: number) => new Array<bigint>(length).fill(0n),
  half: (amount: bigint) => amount >> 1n,
  isOdd: (amount: bigint) => BigInt.asUintN(1, amount) === 1n,
  isSafe: () => true,
} as unknown as Arithmetic;

/** A shape with another type for its lists of amounts. */
type In<Shape, List> = {
  [Key in keyof Shape]: Shape[Key] extends Amounts ? List : Shape[Key];
};

/** Brings the state to an optimum. False if the amounts grew too large for doubles. */
export function solveInDoubles(program: Program, state: State, isWarm: boolean): boolean {
  const start = new Start(DOUBLES, program, state);
  if (!(isWarm ? start.warm() : start.cold())) return false;
  return new Edmonds(DOUBLES, new IndexedHeap(state.blossoms.capacity), program, state).run();
}

/** Starts warm. */
export function solveInBigInts(
  bigProgram: In<Program, bigint[]>,
  bigState: In<State, bigint[]>,
): void {
  const program = bigProgram as unknown as Program;
  const state = bigState as unknown as State;
  new BigStart(BIGINTS, program, state).warm();
  const {capacity} = state.blossoms;
  new BigEdmonds(BIGINTS, new BigHeap(capacity, BIGINTS.zeros(capacity)), program, state).run();
}
