/** The functions on plain lists of items. */
import {CUSTOM, type OracleInput} from '../problems/custom/problem.js';
import {KNAPSACK, type KnapsackInput} from '../problems/knapsack/problem.js';
import {MATROID, type BaseInput} from '../problems/matroid/problem.js';
import {SUBSET, type SubsetInput} from '../problems/subset/problem.js';
import {onItems, type ItemsFunction} from './on-items.js';

/**
 * The solution of least ratio in any family for which `solve` finds a cheapest one.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * const solve = ([first, second]) => (first < second ? [0, 2] : [1, 2]);
 * minimizeRatio({...items, solve}).items; // => 1,2
 */
export const minimizeRatio: ItemsFunction<OracleInput> = /* @__PURE__ */ onItems(
  'minimizeRatio',
  CUSTOM,
  'minimum',
);

/**
 * The solution of greatest ratio in any family for which `solve` finds a cheapest one.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * const solve = ([first, second]) => (first < second ? [0, 2] : [1, 2]);
 * maximizeRatio({...items, solve}).items; // => 0,2
 */
export const maximizeRatio: ItemsFunction<OracleInput> = /* @__PURE__ */ onItems(
  'maximizeRatio',
  CUSTOM,
  'maximum',
);

/**
 * The `size` items of least ratio.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * minimumRatioSubset({...items, size: 2}).items; // => 1,2
 */
export const minimumRatioSubset: ItemsFunction<SubsetInput> = /* @__PURE__ */ onItems(
  'minimumRatioSubset',
  SUBSET,
  'minimum',
);

/**
 * The `size` items of greatest ratio.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * maximumRatioSubset({...items, size: 2}).items; // => 0,2
 */
export const maximumRatioSubset: ItemsFunction<SubsetInput> = /* @__PURE__ */ onItems(
  'maximumRatioSubset',
  SUBSET,
  'maximum',
);

/**
 * The base of least ratio in a matroid.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * minimumRatioBase({...items, isIndependent: chosen => chosen.length < 2}).items; // => 1
 */
export const minimumRatioBase: ItemsFunction<BaseInput> = /* @__PURE__ */ onItems(
  'minimumRatioBase',
  MATROID,
  'minimum',
);

/**
 * The base of greatest ratio in a matroid.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * maximumRatioBase({...items, isIndependent: chosen => chosen.length < 2}).items; // => 0
 */
export const maximumRatioBase: ItemsFunction<BaseInput> = /* @__PURE__ */ onItems(
  'maximumRatioBase',
  MATROID,
  'maximum',
);

/**
 * The non-empty selection of least ratio whose total size is within the bounds.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * minimumRatioKnapsack({...items, sizes: [1, 2, 2], demand: 3}).items; // => 1,2
 */
export const minimumRatioKnapsack: ItemsFunction<KnapsackInput> = /* @__PURE__ */ onItems(
  'minimumRatioKnapsack',
  KNAPSACK,
  'minimum',
);

/**
 * The non-empty selection of greatest ratio whose total size is within the bounds.
 *
 * @example
 * const items = {numerators: [6, 1, 4], denominators: [1, 3, 2]};
 * maximumRatioKnapsack({...items, sizes: [1, 2, 2], demand: 3}).items; // => 0,2
 */
export const maximumRatioKnapsack: ItemsFunction<KnapsackInput> = /* @__PURE__ */ onItems(
  'maximumRatioKnapsack',
  KNAPSACK,
  'maximum',
);
