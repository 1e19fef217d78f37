import {test} from 'vitest';
import {GreedyOracle} from '../../../src/search/greedy-oracle.js';
import {Kruskal} from '../../../src/problems/tree/kruskal.js';
import {BIG, expectRepair, ints} from '../../support/repair.js';

test('the exact pass swaps the wrong edge out of a tree', () => {
  const kruskal = new Kruskal(3, ints(0, 1, 2), ints(1, 2, 0));
  expectRepair(
    new GreedyOracle(3, 2, keys => kruskal.run(keys)),
    [BIG + 2n, BIG + 1n, BIG],
    [1, 2],
  );
});
