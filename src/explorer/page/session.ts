/** One file, and what the reader has chosen for it. */
import {endsOf} from '../arcs.js';
import {carryOver, choiceOf, firstChoice, type Choice} from '../choice.js';
import type {Dataset, Source} from '../protocol.js';

export interface Session {
  source: Source;
  dataset: Dataset;
  choice: Choice;
  excluded: Set<number>;
}

/** A key may be only a row's number, so the ends must agree too. */
function signatureOf(dataset: Dataset, edge: number): string {
  const ends = endsOf(dataset, edge).map(node => dataset.nodeKeys[node]);
  return JSON.stringify([dataset.edgeKeys[edge], ...ends]);
}

/** A saved file brings its own question. Any other is asked about as the last one was. */
export function begin(
  source: Source,
  dataset: Dataset,
  {tab, sense}: Pick<Choice, 'tab' | 'sense'>,
): Session {
  const {question, excluded} = dataset.saved ?? {};
  const choice = question
    ? choiceOf(question.solver, question.options, dataset)
    : firstChoice(dataset, tab, sense);
  return {source, dataset, choice, excluded: new Set(excluded)};
}

/** The choices of an earlier session, on a new reading of its file. */
export function resume(earlier: Session, source: Source, dataset: Dataset): Session {
  const keys = new Set([...earlier.excluded].map(edge => earlier.dataset.edgeKeys[edge]));
  const signatures = new Set([...earlier.excluded].map(edge => signatureOf(earlier.dataset, edge)));
  const excluded = new Set<number>();
  dataset.edgeKeys.forEach((key, edge) => {
    if (keys.has(key) && signatures.has(signatureOf(dataset, edge))) excluded.add(edge);
  });
  return {source, dataset, choice: carryOver(earlier.choice, dataset), excluded};
}
