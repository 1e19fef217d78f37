/** Ratio problems on plain lists of items. */
import {INDICES, reporting} from '../errors.js';
import {toColumn} from '../exact/column.js';
import {ones} from '../exact/weight-list.js';
import {arrayOption, readNumerators, readWeights} from '../input/arrays.js';
import {forbiddenValue} from '../input/instance.js';
import {
  asOptions,
  OFFSET_OPTIONS,
  readSettings,
  refuseUnknown,
  SEARCH_OPTIONS,
} from '../input/options.js';
import type {Listener, Options} from '../input/options.js';
import {presentValue} from '../problems/results.js';
import {checkDenominators, objectiveOf, optimizeRatio, type Goal} from '../search/optimize.js';
import type {Items} from '../search/oracle.js';
import {ascending, mapIndices} from '../structures/arrays.js';
import type {Method, OffsetOptions, RatioValue} from '../types.js';
import {CUSTOM, KNAPSACK, MATROID, SUBSET, type Family, type Ground} from './families.js';
import type {
  BaseInput,
  ItemsInput,
  ItemsResult,
  KnapsackInput,
  OracleInput,
  SubsetInput,
} from './types.js';

function readGround(options: Options, family: Family, sense: Goal['sense']): Ground {
  const numerators = arrayOption(options, 'numerators');
  const {length} = numerators;
  const {list: c, kept} = family.opaque
    ? {list: readWeights(numerators, 'numerators', 'items')}
    : readNumerators(numerators, 'numerators', 'items', forbiddenValue(sense));
  const d =
    options.denominators === null
      ? ones(c.numbers.length)
      : readWeights(arrayOption(options, 'denominators', length), 'denominators', 'items', kept);
  return {c: toColumn(c), d: toColumn(d), length, kept};
}

function solveItems(family: Family, sense: Goal['sense'], options: Options): ItemsResult | null {
  refuseUnknown(options, [
    'numerators',
    'denominators',
    ...family.options,
    ...OFFSET_OPTIONS,
    ...SEARCH_OPTIONS,
  ]);
  const settings = readSettings(options, family.sorts);
  const goal = {sense, settings, onIteration: options.onIteration as Listener | undefined};
  const ground = readGround(options, family, sense);
  const oracle = family.oracle(options, ground);
  if (oracle === null) return null;

  const callersItems = (items: Items): {items: number[]} => {
    const sorted = family.opaque ? items.slice().sort() : ascending(ground.length, items);
    return {items: mapIndices(sorted, item => ground.kept?.[item] ?? item)};
  };
  const objective = objectiveOf(ground.c, ground.d, goal);
  // The caller's solver may choose nothing at all, so positive entries prove nothing there.
  const mustCheck = family.opaque || !objective.d.isPlainlyPositive();
  if (mustCheck && !checkDenominators(objective, oracle, callersItems)) return null;

  const optimum = optimizeRatio(objective, oracle, goal);
  return optimum && {...(presentValue(optimum) as RatioValue), ...callersItems(optimum.items)};
}

/** Options may stand in the input, or follow it. */
type ItemsFunction<Input extends ItemsInput<Method>> = (
  input: Input,
  options?: OffsetOptions & Pick<Input, 'method' | 'onIteration'>,
) => ItemsResult | null;

function define<Input extends ItemsInput<Method>>(
  name: string,
  family: Family,
  sense: Goal['sense'],
): ItemsFunction<Input> {
  return (input, options) =>
    reporting(name, INDICES, () =>
      solveItems(family, sense, {...asOptions(input, 'the input'), ...asOptions(options)}),
    );
}

/** The solution of least ratio in any family for which `solve` finds a cheapest one. */
export const minimizeRatio = /* @__PURE__ */ define<OracleInput>(
  'minimizeRatio',
  CUSTOM,
  'minimum',
);
/** The solution of greatest ratio in any family for which `solve` finds a cheapest one. */
export const maximizeRatio = /* @__PURE__ */ define<OracleInput>(
  'maximizeRatio',
  CUSTOM,
  'maximum',
);

/** The `size` items of least ratio. */
export const minimumRatioSubset = /* @__PURE__ */ define<SubsetInput>(
  'minimumRatioSubset',
  SUBSET,
  'minimum',
);
/** The `size` items of greatest ratio. */
export const maximumRatioSubset = /* @__PURE__ */ define<SubsetInput>(
  'maximumRatioSubset',
  SUBSET,
  'maximum',
);

/** The base of least ratio in a matroid. */
export const minimumRatioBase = /* @__PURE__ */ define<BaseInput>(
  'minimumRatioBase',
  MATROID,
  'minimum',
);
/** The base of greatest ratio in a matroid. */
export const maximumRatioBase = /* @__PURE__ */ define<BaseInput>(
  'maximumRatioBase',
  MATROID,
  'maximum',
);

/** The non-empty selection of least ratio whose total size is within the bounds. */
export const minimumRatioKnapsack = /* @__PURE__ */ define<KnapsackInput>(
  'minimumRatioKnapsack',
  KNAPSACK,
  'minimum',
);
/** The non-empty selection of greatest ratio whose total size is within the bounds. */
export const maximumRatioKnapsack = /* @__PURE__ */ define<KnapsackInput>(
  'maximumRatioKnapsack',
  KNAPSACK,
  'maximum',
);
