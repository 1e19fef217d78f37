/** Makes a function on plain lists of items of any such problem. */
import {arrayOption, readNumerators, readWeights} from '../arguments/arrays.js';
import {asOptions, normalise, type Options} from '../arguments/options.js';
import {INDICES, reporting} from '../errors.js';
import {toColumn} from '../exact/column.js';
import {ones} from '../exact/weight-list.js';
import {OFFSETS, SEARCH, SEARCH_BY_SORTING} from '../model/fields.js';
import type {ItemsInput, OffsetOptions} from '../model/option-types.js';
import {presentValue} from '../model/present-result.js';
import {readGoal} from '../model/read-fields.js';
import type {ItemsResult, RatioValue} from '../model/result-types.js';
import {forbiddenValue, type Method, type Sense} from '../model/settings.js';
import type {Ground, ItemsProblem} from '../search/items-problem.js';
import {checkDenominators, objectiveOf, optimizeRatio} from '../search/optimize.js';
import type {Items} from '../search/oracle.js';
import {ascending, mapIndices} from '../structures/arrays.js';

function readGround(options: Options, problem: ItemsProblem, sense: Sense): Ground {
  const numerators = arrayOption(options, 'numerators');
  const {length} = numerators;
  const {list: c, kept} = problem.opaque
    ? {list: readWeights(numerators, 'numerators', 'items')}
    : readNumerators(numerators, 'numerators', 'items', forbiddenValue(sense));
  const d =
    options.denominators === null
      ? ones(c.numbers.length)
      : readWeights(arrayOption(options, 'denominators', length), 'denominators', 'items', kept);
  return {c: toColumn(c), d: toColumn(d), length, kept};
}

function solveItems(problem: ItemsProblem, sense: Sense, given: Options[]): ItemsResult | null {
  const settings = [...OFFSETS, ...(problem.sorts ? SEARCH_BY_SORTING : SEARCH)];
  const options = normalise(given, [
    'numerators',
    'denominators',
    ...problem.options,
    ...settings.map(({key}) => key),
  ]);
  const goal = readGoal({objective: 'ratio', sense, settings}, options);
  const ground = readGround(options, problem, sense);
  const oracle = problem.oracle(options, ground);
  if (oracle === null) return null;

  const callersItems = (items: Items): {items: number[]} => {
    const sorted = problem.opaque ? items.slice().sort() : ascending(ground.length, items);
    return {items: mapIndices(sorted, item => ground.kept?.[item] ?? item)};
  };
  const objective = objectiveOf(ground.c, ground.d, goal);
  // The caller's solver may choose nothing at all, so positive entries prove nothing there.
  const mustCheck = problem.opaque || !objective.d.isPlainlyPositive();
  if (mustCheck && !checkDenominators(objective, oracle, callersItems)) return null;

  const optimum = optimizeRatio(objective, oracle, goal);
  return optimum && {...(presentValue(optimum) as RatioValue), ...callersItems(optimum.items)};
}

/** Options may stand in the input, or follow it. */
export type ItemsFunction<Input extends ItemsInput<Method>> = (
  input: Input,
  options?: OffsetOptions & Pick<Input, 'method' | 'onIteration'>,
) => ItemsResult | null;

export function onItems<Input extends ItemsInput<Method>>(
  name: string,
  problem: ItemsProblem,
  sense: Sense,
): ItemsFunction<Input> {
  return (input, options) =>
    reporting(name, INDICES, () =>
      solveItems(problem, sense, [asOptions(input, 'the input'), asOptions(options)]),
    );
}
