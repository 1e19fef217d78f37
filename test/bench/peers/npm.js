/** The npm peers. Each builds its own form of the input, and returns the work to be timed. */
import algorithms from 'js-graph-algorithms';
import {kruskal} from 'kruskal-mst';
import {linearSumAssignment as solveLinearSum} from 'linear-sum-assignment';
import {minCostFlowForNumberNodes} from 'min-cost-flow';
import {munkres as solveByMunkres} from 'munkres';

const matrixOf = ({rows, columns}, weights) =>
  Array.from({length: rows}, (_, row) => weights.slice(row * columns, (row + 1) * columns));

const sumAt = (weights, columns, pairs) =>
  pairs.reduce((sum, [row, column]) => sum + weights[row * columns + column], 0);

export function munkres(input) {
  const {columns, weights, numerators, denominators} = input;
  const matrix = matrixOf(input, weights ?? numerators);
  if (weights)
    return () => ({value: sumAt(weights, columns, solveByMunkres(matrix)), iterations: 1});

  return () => {
    for (let iterations = 1, best = Infinity; ; iterations++) {
      const level = iterations === 1 ? 0 : best;
      matrix.forEach((cells, row) => {
        for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
          cells[column] = numerators[cell] - level * denominators[cell];
        }
      });
      const pairs = solveByMunkres(matrix);
      const ratio = sumAt(numerators, columns, pairs) / sumAt(denominators, columns, pairs);
      if (ratio >= best) return {value: best, iterations};
      best = ratio;
    }
  };
}

export function linearSumAssignment(input) {
  const matrix = matrixOf(input, input.weights);
  return () => {
    const {rowAssignments} = solveLinearSum(matrix, {maximaze: false});
    return {
      value: sumAt(input.weights, input.columns, [...rowAssignments.entries()]),
      iterations: 1,
    };
  };
}

export function kruskalMst({sources, targets, weights}) {
  const edges = Array.from(weights, (weight, e) => ({from: sources[e], to: targets[e], weight}));
  return () => ({
    value: kruskal(edges.slice()).reduce((sum, {weight}) => sum + weight, 0),
    iterations: 1,
  });
}

export function fordFulkerson({order, sources, targets, capacities, from, to}) {
  return () => {
    const network = new algorithms.FlowNetwork(order);
    sources.forEach((source, edge) =>
      network.addEdge(new algorithms.FlowEdge(source, targets[edge], capacities[edge])),
    );
    return {value: new algorithms.FordFulkerson(network, from, to).value};
  };
}

/** It ships from the first node to the last, and takes no parallel or opposite edges. */
export function minCostFlow({order, sources, targets, weights, supplies}) {
  const edges = Array.from(sources, (source, edge) => ({
    from: source + 1,
    to: targets[edge] + 1,
    capacity: 1e9,
    cost: weights[edge],
  }));
  supplies.forEach((supply, node) => {
    const [from, to] = supply > 0 ? [0, node + 1] : [node + 1, order + 1];
    edges.push({from, to, capacity: Math.abs(supply), cost: 0});
  });
  return () => ({
    value: minCostFlowForNumberNodes(edges).reduce((total, {flow, cost}) => total + flow * cost, 0),
  });
}
