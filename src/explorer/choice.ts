/** What the reader has chosen, and the call that it stands for. */
import {methodsFor, type Sense} from '../arguments/settings.js';
import {FIELDS, optionOf, type FieldName, type Settings} from './fields.js';
import {MEASURES, type Measure} from './measures.js';
import type {Row} from './problems.js';
import type {Column, Dataset, Question, Value} from './protocol.js';
import {findVariant, VARIANTS, type Variant} from './variants.js';

/** It outlives a change of problem, so it may hold a measure or settings that the problem lacks. */
export interface Choice {
  row: Row;
  measure: Measure;
  sense: Sense;
  settings: Settings;
}

/** The problem's function that comes nearest to the choice. */
export function nearestVariant({row, measure, sense}: Choice): Variant {
  const likeness = (variant: Variant): number =>
    4 * Number(variant.measure === measure) +
    2 * Number(variant.measure.above === measure.above) +
    Number(variant.task.sense === sense);
  return VARIANTS.filter(variant => variant.row === row).sort(
    (a, b) => likeness(b) - likeness(a),
  )[0];
}

/** Whether the problem pairs two sides, and no attribute of the reader's own choice gives them. */
export function needsSides(choice: Choice): boolean {
  const {getNodePartition = 'side'} = choice.settings;
  return nearestVariant(choice).fields.includes('getNodePartition') && getNodePartition === 'side';
}

export function fieldsOf(choice: Choice, dataset: Dataset): FieldName[] {
  const {fields} = nearestVariant(choice);
  return fields.filter(name => FIELDS[name].applies?.(dataset, choice.settings) ?? true);
}

/** The first is the default. */
export const methodsOf = (choice: Choice): readonly string[] =>
  methodsFor(nearestVariant(choice).task.problem.sorts);

/** The settings that count for the chosen function, with the defaults that the page must show. */
export function settingsInForce(choice: Choice, dataset: Dataset): Settings {
  const settings = {...choice.settings};
  if (methodsOf(choice).indexOf(settings.method as string) < 1) delete settings.method;
  const defaults = choice.row.defaults?.(nearestVariant(choice).task, settings) ?? {};
  return Object.fromEntries(
    fieldsOf(choice, dataset).map(name => [
      name,
      settings[name] === undefined ? defaults[name] : settings[name],
    ]),
  );
}

export function callOf(choice: Choice, dataset: Dataset): Pick<Question, 'solver' | 'options'> {
  const settings = Object.entries(settingsInForce(choice, dataset)) as [FieldName, Value][];
  const given = settings.filter(
    ([name, value]) => value !== undefined && value === choice.settings[name],
  );
  return {
    solver: nearestVariant(choice).task.name,
    options: Object.fromEntries(given.map(([name, value]) => [optionOf(name), value])),
  };
}

/** A ratio of the first two weights if the file has two, and otherwise its one weight or none. */
export function firstChoice(dataset: Dataset, row: Row, sense: Sense): Choice {
  const weights = dataset.columns.edge
    .filter(({holds}) => holds === 'weights')
    .map(({name}) => name);
  const [first = null, second = null] = weights;
  const named = weights.includes('weight') ? 'weight' : null;
  return {
    row,
    sense,
    measure: second === null ? MEASURES.weight : MEASURES.ratio,
    settings: {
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
  const {row, task, measure, weights, fields} = findVariant(solver);
  const {settings} = firstChoice(dataset, row, task.sense);
  for (const name of fields) {
    const value = (options as Record<string, Value>)[optionOf(name)];
    settings[name] = weights.includes(name) ? (value ?? null) : value;
  }
  return {row, measure, sense: task.sense, settings};
}

function isStillThere(
  name: FieldName,
  value: Value,
  {columns, nodeKeys, isTwoSided}: Dataset,
): boolean {
  const among = (list: Column[]): boolean =>
    value === null || list.some(column => column.name === value);
  switch (FIELDS[name].takes) {
    case 'edge weight':
      return among(columns.edge);
    case 'node weight':
    case 'side':
      return value === undefined ? !isTwoSided : among(columns.node);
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
    isStillThere(name as FieldName, value, dataset),
  );
  const {settings} = firstChoice(dataset, choice.row, choice.sense);
  return {...choice, settings: {...settings, ...Object.fromEntries(kept)}};
}
