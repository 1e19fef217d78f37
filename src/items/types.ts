/** Inputs and results of the functions that need no graph. */
import type {Weight} from '../exact/rational.js';
import type {Method, OffsetOptions, RatioValue, SearchOptions} from '../types.js';

export interface ItemsInput<M extends Method> extends OffsetOptions, SearchOptions<M> {
  numerators: ArrayLike<Weight>;
  /** `null` stands for 1 on every item. */
  denominators: ArrayLike<Weight> | null;
}

export interface OracleInput extends ItemsInput<'dinkelbach' | 'bisection'> {
  /**
   * Returns the indices of a feasible solution of least total weight, or `null` if there is none.
   * It minimises under `maximizeRatio` too. An index may repeat.
   */
  solve: (weights: bigint[]) => ArrayLike<number> | null;
}

export interface SubsetInput extends ItemsInput<Method> {
  /** Exactly how many items to choose. */
  size: number;
}

export interface BaseInput extends ItemsInput<Method> {
  /** The independence test of a matroid. */
  isIndependent: (items: number[]) => boolean;
}

export interface KnapsackInput extends ItemsInput<'dinkelbach' | 'bisection'> {
  sizes: ArrayLike<Weight>;
  /** The chosen sizes add up to this at most. */
  capacity?: Weight;
  /** The chosen sizes add up to this at least. */
  demand?: Weight;
}

export interface ItemsResult extends RatioValue {
  /** The chosen indices, in increasing order. */
  items: number[];
}
