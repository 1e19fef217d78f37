/**
 * The linear program that the simplex solves on a network, in either arithmetic.
 *
 * Flows are counted above their lower bounds. An arc without a limit gets a capacity that no corner of
 * the true problem reaches, so every subproblem has an optimum. Each unit on one of the hub's arcs may
 * earn a reward, which outweighs any path. A unit on an artificial arc costs four rewards.
 */
import type {Network} from '../../model/network.js';
import type {Simplex} from './simplex.js';
import type {Amount, Amounts} from '../amounts.js';

/** In doubles the reward is 2^49, so a reduced cost is a safe integer. No path may cost half of that. */
export const REWARD_BITS = 49;
export const ARTIFICIAL_REWARDS = 4;

/** A path may gain but one arc in each round of pricing, so after this many all arcs are listed. */
export const MOST_ROUNDS = 64;

/** What the lower bounds leave at each node. */
export function excessOf(
  {size, tails, heads, hasLowerBounds}: Network,
  lower: (arc: number) => Amount,
  excess: Amounts,
): Amounts {
  for (let edge = 0; hasLowerBounds && edge < size; edge++) {
    const amount = lower(edge);
    excess[tails[edge]] -= amount;
    excess[heads[edge]] += amount;
  }
  return excess;
}

/** An optimal basis, with the reward in its potentials. */
export interface Solved {
  simplex: Simplex;
  reward: number | bigint;
}
