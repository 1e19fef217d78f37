/** Where scaling should start, from a sample of the bidders. It affects speed only. */
import type {Hungarian} from './hungarian.js';
import {FREE} from './market.js';
import type {Guess} from './scaling.js';

const SAMPLED_BIDDERS = 100;

function median(values: number[]): number {
  return new Float64Array(values).sort()[values.length >> 1];
}

/**
 * The spread is twice what a typical arc is above its bidder's best, so a few huge costs do not
 * count. A few huge gains do, since prices must rise to them. ε is a share of that, or less where
 * the bidders already hold arcs that are nearly best.
 */
export function guessFrom(
  {graph, parties, price, mate}: Hungarian,
  cost: Float64Array,
): Guess | undefined {
  const {offsets, heads} = graph;
  const {bidders} = parties;
  const step = Math.ceil(bidders.length / SAMPLED_BIDDERS);
  const value = (arc: number): number => cost[arc] + price[heads[arc]];
  const excesses: number[] = [];
  let envy = 0;
  let gain = 0;
  for (let i = 0; i < bidders.length; i += step) {
    const [start, end] = [offsets[bidders[i]], offsets[bidders[i] + 1]];
    let least = Infinity;
    for (let arc = start; arc < end; arc++) {
      least = Math.min(least, value(arc));
      gain = Math.max(gain, Math.min(cost[start], 0) - cost[arc]);
    }
    envy += mate[bidders[i]] === FREE ? Infinity : value(mate[bidders[i]]) - least;
    for (let arc = start; arc < end; arc += 1 + ((end - start) >> 3)) {
      if (value(arc) > least) excesses.push(value(arc) - least);
    }
  }
  if (excesses.length === 0) return undefined;
  const spread = Math.max(gain, 2 * median(excesses));
  return {spread, epsilon: Math.min(spread / 32, (envy * step) / bidders.length)};
}
