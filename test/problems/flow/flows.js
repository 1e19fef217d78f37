/** All the whole flows of a small network, by brute force. Amounts are plain integers. */
import {cycles, range} from '../../support/enumerate.js';

/** What each node sends. */
export function sentBy({order, sources, targets}, flow) {
  const sent = range(order).fill(0);
  flow.forEach((amount, edge) => {
    sent[sources[edge]] += amount;
    sent[targets[edge]] -= amount;
  });
  return sent;
}

export function limitsOf({order, supplies, from, to}) {
  return (
    supplies ??
    range(order).map(node => (from.includes(node) ? Infinity : to.includes(node) ? -Infinity : 0))
  );
}

export const amountOf = (network, flow) =>
  sentBy(network, flow).reduce((total, sent) => total + Math.max(sent, 0), 0);

/** No corner of the problem has more on an edge than all the finite bounds together. */
export function allFlows(network) {
  const {capacities, lowerBounds = capacities.map(() => 0), undirected} = network;
  const limits = limitsOf(network);
  const most = [...capacities, ...lowerBounds, ...limits]
    .filter(Number.isFinite)
    .reduce((total, bound) => total + Math.abs(bound), 0);
  let flows = [[]];
  capacities.forEach((capacity, edge) => {
    const high = Math.min(capacity, most);
    const low = undirected ? -high : lowerBounds[edge];
    flows = flows.flatMap(flow => range(high - low + 1).map(step => [...flow, low + step]));
  });
  return flows.filter(flow =>
    sentBy(network, flow).every(
      (sent, node) => sent >= Math.min(0, limits[node]) && sent <= Math.max(0, limits[node]),
    ),
  );
}

export function largestFlows(network) {
  const flows = allFlows(network);
  const most = Math.max(...flows.map(flow => amountOf(network, flow)));
  return flows.filter(flow => amountOf(network, flow) === most);
}

export const unlimitedCycles = network =>
  cycles(network).filter(cycle => cycle.every(edge => network.capacities[edge] === Infinity));

export function hasUnlimitedPath({sources, targets, capacities, undirected, from = [], to = []}) {
  const reached = new Set(from);
  for (const node of reached) {
    capacities.forEach((capacity, edge) => {
      if (capacity === Infinity && sources[edge] === node) reached.add(targets[edge]);
      if (capacity === Infinity && undirected && targets[edge] === node) reached.add(sources[edge]);
    });
  }
  return to.some(node => reached.has(node));
}
