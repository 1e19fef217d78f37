/** Gives an oracle its weights without the terms that belong to the nodes, which rank solutions alike. */
import type {Column} from '../exact/column.js';
import {splitNodeTerms, subtractTerms, type Split, type TermGraph} from '../exact/node-terms.js';
import {Weights} from '../exact/weights.js';
import type {Items, Oracle, Proposal} from './oracle.js';

/** A small graph is solved sooner than its weights are rewritten. */
const FEWEST_NODES = 200;

/** Without the nodes, unless these weights have items for them. */
function weighed(items: Items | null, {length}: Weights): Items | null {
  return items?.some(item => item >= length) ? items.filter(item => item < length) : items;
}

/** The inner oracle's items are the graph's edges, and in a pairing the nodes that are left out. */
export class WithoutNodeTerms implements Oracle {
  readonly size: number | undefined;
  readonly onlyImproves: boolean | undefined;
  private readonly splits = new WeakMap<Column, Split | undefined>();
  private last: [given: Weights, rest: Weights] | undefined;

  constructor(
    private readonly oracle: Oracle,
    private readonly graph: TermGraph | undefined,
  ) {
    this.size = oracle.size;
    this.onlyImproves = oracle.onlyImproves;
  }

  first(weights: Weights): Items | null {
    return this.oracle.first ? this.oracle.first(this.rest(weights)) : this.propose(weights).items;
  }

  propose(weights: Weights): Proposal {
    const {items, proven} = this.oracle.propose(this.rest(weights));
    return {items: weighed(items, weights), proven};
  }

  prove(weights: Weights): Items | null {
    return weighed(this.oracle.prove(this.rest(weights)), weights);
  }

  /** The weights that the inner oracle gets in place of these. */
  rest(weights: Weights): Weights {
    if (this.last?.[0] !== weights) this.last = [weights, this.rewrite(weights)];
    return this.last[1];
  }

  /** Adds what was taken out of these weights, `times` over, to the inner oracle's duals for the nodes. */
  restore({a, b, c, d}: Weights, duals: bigint[], times = 1n): bigint[] {
    const [first, second] = [this.splits.get(c)?.terms, this.splits.get(d)?.terms];
    if (!first || !second) return duals;
    return duals.map((dual, i) =>
      i < first.length ? dual + times * (a * first[i] - b * second[i]) : dual,
    );
  }

  private rewrite(weights: Weights): Weights {
    const {graph, splits} = this;
    if (!graph || graph.order < FEWEST_NODES || graph.sources.length <= graph.order) return weights;
    const {a, b, c, d} = weights;
    for (const column of [c, d])
      if (!splits.has(column)) splits.set(column, splitNodeTerms(graph, column));
    if (!splits.get(c) && !splits.get(d)) return weights;
    // The two columns must have the same items.
    const [first, second] = [c, d].map(column => {
      const split =
        splits.get(column) ?? subtractTerms(graph, column, new Array<bigint>(graph.order).fill(0n));
      splits.set(column, split);
      return split.rest;
    });
    return new Weights(first, second, a, b);
  }
}
