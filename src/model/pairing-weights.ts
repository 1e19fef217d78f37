/** Where unmatched nodes weigh, a solution's items are its edges and then its unmatched nodes. */
import type {Fraction} from '../exact/integers.js';
import {joinLists} from '../exact/join-lists.js';
import {survey, type WeightList} from '../exact/weight-list.js';

/** The particulars of a denominator that is not positive for want of an offset. */
export const EMPTY_COUNTS = {
  advice:
    'The empty solution counts too: give a positive denominatorOffset, or maxCardinality: true.',
  remedies: ['denominatorOffset'],
};

export function itemWeights(byEdge: WeightList, byNode: WeightList | undefined): WeightList {
  return byNode ? joinLists(byEdge, byNode) : byEdge;
}

/** Whether every total denominator is plainly positive. The nodes' zeros hide that from a column. */
export function hasPositiveTotals(
  byEdge: WeightList,
  offset: Fraction,
  maxCardinality: boolean,
): boolean {
  const {lowest} = byEdge.survey ?? survey(byEdge.numbers);
  return lowest > 0 && (maxCardinality ? offset.numerator >= 0n : offset.numerator > 0n);
}
