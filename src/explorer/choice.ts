/** What the reader has chosen, and the call that it stands for. */
import type {Sense} from '../model/settings.js';
import {hasSides} from '../words/options.js';
import type {Settings, Value} from '../words/words.js';
import {takesWeight, type Control} from './controls.js';
import {MEASURES, type Measure} from './measures.js';
import type {Column, Dataset, Question} from './protocol.js';
import {findVariant, VARIANTS, type Variant} from './variants.js';

/** It outlives a change of problem, so it may hold a measure or settings that the problem lacks. */
export interface Choice {
  /** The subcommand of the problems on the chosen tab. */
  tab: string;
  measure: Measure;
  sense: Sense;
  settings: Settings;
}

/** The problem's function that comes nearest to the choice. */
export function nearestVariant({tab, measure, sense}: Choice): Variant {
  const likeness = (variant: Variant): number =>
    4 * Number(variant.measure === measure) +
    2 * Number(variant.measure.above === measure.above) +
    Number(variant.task.sense === sense);
  return VARIANTS.filter(variant => variant.words.subcommand === tab).sort(
    (a, b) => likeness(b) - likeness(a),
  )[0];
}

/** Whether the problem pairs two sides, and no attribute of the reader's own choice gives them. */
export function needsSides(choice: Choice): boolean {
  const {getNodePartition = 'side'} = choice.settings;
  return hasSides(nearestVariant(choice).task) && getNodePartition === 'side';
}

export function controlsInForce(choice: Choice, dataset: Dataset): Control[] {
  return nearestVariant(choice).controls.filter(
    ({applies}) => applies?.(dataset, choice.settings) ?? true,
  );
}

/** The settings that count for the chosen function, with the defaults that the page must show. */
export function settingsInForce(choice: Choice, dataset: Dataset): Settings {
  const {words, task} = nearestVariant(choice);
  const defaults = words.defaults?.(task, choice.settings) ?? {};
  return Object.fromEntries(
    controlsInForce(choice, dataset).map(({name, choices}) => {
      const value = choice.settings[name];
      const isSet = choices ? choices.indexOf(value as string) > 0 : value !== undefined;
      return [name, isSet ? value : defaults[name]];
    }),
  );
}

export function callOf(choice: Choice, dataset: Dataset): Pick<Question, 'solver' | 'options'> {
  const settings = settingsInForce(choice, dataset);
  const given = controlsInForce(choice, dataset).filter(
    ({name}) => settings[name] !== undefined && settings[name] === choice.settings[name],
  );
  return {
    solver: nearestVariant(choice).task.name,
    options: Object.fromEntries(given.map(({name, option}) => [option, settings[name]])),
  };
}

/** The attribute `weight` if the file has it, or else a ratio of its first two weights, or its only one. */
export function firstChoice(dataset: Dataset, tab: string, sense: Sense): Choice {
  const defaults = Object.fromEntries(
    VARIANTS.flatMap(({controls}) => controls)
      .filter(({byDefault}) => byDefault)
      .map(({name, byDefault}) => [name, byDefault?.(dataset)]),
  );
  const numbers = dataset.columns.edge
    .filter(({holds}) => holds === 'weights')
    .map(({name}) => name);
  // Bounds are weights only where there is nothing else.
  const others = numbers.filter(
    name =>
      name === 'weight' || ![defaults.getEdgeCapacity, defaults.getEdgeLowerBound].includes(name),
  );
  const weights = others.length > 0 ? others : numbers;
  const [first = null, second = null] = weights;
  const named = weights.includes('weight') ? 'weight' : null;
  return {
    tab: (dataset.isTasks && VARIANTS.find(({words}) => words.takesTasks)?.words.subcommand) || tab,
    sense,
    measure: second === null || named ? MEASURES.weight : MEASURES.ratio,
    settings: {
      ...defaults,
      ...dataset.ends,
      getEdgeNumerator: first,
      getEdgeDenominator: second,
      getEdgeWeight: named ?? first,
      innerWeight: named,
      getNodeWeight: null,
      getNodePartition: dataset.isTwoSided ? 'side' : undefined,
      split: dataset.undirectedSize === 0,
    },
  };
}

/** The choice that makes exactly this call. The other fields are as in a first choice. */
export function choiceOf(solver: string, options: object, dataset: Dataset): Choice {
  const {words, task, measure, controls} = findVariant(solver);
  const {tab, settings} = firstChoice(dataset, words.subcommand, task.sense);
  for (const control of controls) {
    const value = (options as Settings)[control.option];
    settings[control.name] =
      takesWeight(control) &&
      !control.placeholder &&
      [measure.above, measure.below].includes(control.name)
        ? (value ?? null)
        : value;
  }
  return {tab, measure, sense: task.sense, settings};
}

function isStillThere(
  name: string,
  value: Value,
  {columns, nodeKeys, isTwoSided}: Dataset,
): boolean {
  const control = VARIANTS.flatMap(({controls}) => controls).find(each => each.name === name);
  const among = (list: Column[]): boolean =>
    value === null || value === undefined || list.some(column => column.name === value);
  switch (control?.takes) {
    case 'edge weight':
    case 'edge text':
      return among(columns.edge);
    case 'node weight':
    case 'side':
      return value === undefined && control.takes === 'side' ? !isTwoSided : among(columns.node);
    case 'node':
    case 'nodes':
      return [value ?? []].flat().every(key => nodeKeys.includes(key as string));
    default:
      return true;
  }
}

/** An earlier choice, for a new version of its file: without what names something that is gone. */
export function carryOver(choice: Choice, dataset: Dataset): Choice {
  const kept = Object.entries(choice.settings).filter(([name, value]) =>
    isStillThere(name, value, dataset),
  );
  const {settings} = firstChoice(dataset, choice.tab, choice.sense);
  return {...choice, settings: {...settings, ...Object.fromEntries(kept)}};
}
