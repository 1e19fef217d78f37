/** Makes a function on plain lists of items of any family. */
import {arrayOption, readNumerators, readWeights} from '../arguments/arrays.js';
import {asOptions, normalise, type Options} from '../arguments/options.js';
import {
  forbiddenValue,
  OFFSET_OPTIONS,
  readSettings,
  SEARCH_OPTIONS,
} from '../arguments/settings.js';
import type {Listener, Method, Sense} from '../arguments/settings.js';
import {INDICES, reporting} from '../errors.js';
import {toColumn} from '../exact/column.js';
import {ones} from '../exact/weight-list.js';
import type {ItemsInput, OffsetOptions} from '../model/option-types.js';
import {presentValue} from '../model/present-result.js';
import type {ItemsResult, RatioValue} from '../model/result-types.js';
import type {Family, Ground} from '../search/family.js';
import {checkDenominators, objectiveOf, optimizeRatio} from '../search/optimize.js';
import type {Items} from '../search/oracle.js';
import {ascending, mapIndices} from '../structures/arrays.js';

function readGround(options: Options, family: Family, sense: Sense): Ground {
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

function solveItems(family: Family, sense: Sense, given: Options[]): ItemsResult | null {
  const options = normalise(given, [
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
export type ItemsFunction<Input extends ItemsInput<Method>> = (
  input: Input,
  options?: OffsetOptions & Pick<Input, 'method' | 'onIteration'>,
) => ItemsResult | null;

export function onItems<Input extends ItemsInput<Method>>(
  name: string,
  family: Family<Input>,
  sense: Sense,
): ItemsFunction<Input> {
  return (input, options) =>
    reporting(name, INDICES, () =>
      solveItems(family, sense, [asOptions(input, 'the input'), asOptions(options)]),
    );
}
