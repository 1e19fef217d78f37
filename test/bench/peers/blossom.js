/** npm's edmonds-blossom-fixed, which takes rows of [node, node, weight] and gives each node's mate. */
import blossom from 'edmonds-blossom-fixed';

export function heaviest({order, sources, targets, weights}) {
  const rows = Array.from(weights, (weight, edge) => [sources[edge], targets[edge], weight]);
  return () => {
    const mates = blossom(rows);
    // Of parallel edges, a pair has the heaviest.
    const byPair = new Float64Array(order);
    for (const [a, b, weight] of rows) {
      if (mates[a] === b) byPair[Math.min(a, b)] = Math.max(byPair[Math.min(a, b)], weight);
    }
    return {value: byPair.reduce((sum, weight) => sum + weight, 0), iterations: 1};
  };
}
