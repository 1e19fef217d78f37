import {expect, test} from 'vitest';
import {directed} from '../../src/structures/adjacency.js';
import {identity} from '../../src/structures/arrays.js';
import {IndexedHeap} from '../../src/structures/indexed-heap.js';
import {KeySorter} from '../../src/structures/sort.js';
import {strongComponents} from '../../src/structures/strong-components.js';
import {check, shapes} from '../support/arbitraries.js';
import {range} from '../support/enumerate.js';
import {randomSource} from '../support/random.js';

test('the indexed heap pops least keys through pushes, decreases and clears', () => {
  const {integer} = randomSource(1);
  const heap = new IndexedHeap(300);
  const model = new Map();
  for (let step = 1; step < 100_000; step++) {
    const item = integer(0, 299);
    if (step % 20_000 === 0) {
      heap.clear();
      model.clear();
    } else if (model.size > 0 && integer(0, 4) === 0) {
      const least = Math.min(...model.values());
      const popped = heap.pop();
      expect(model.get(popped)).toBe(least);
      model.delete(popped);
    } else if (model.has(item)) {
      model.set(item, model.get(item) - integer(0, 300));
      heap.decrease(item, model.get(item));
    } else {
      model.set(item, integer(0, 1000));
      heap.set(item, model.get(item));
    }
  }
  expect(heap.size).toBe(model.size);
});

const {integer, real} = randomSource(2);

test.each([
  ['of both signs and every size', () => (real() - 0.5) * 10 ** integer(-320, 300)],
  ['that differ in their last bits', () => integer(-2, 2) * (1 + integer(0, 5000) * 2 ** -52)],
  ['with many ties and both zeros', () => [0, -0, 1, -1, Infinity][integer(0, 4)]],
])('keys %s sort as a stable comparison sort has them', (_, key) => {
  const sorter = new KeySorter();
  for (const length of [0, 1, 100, 5000, 300]) {
    const keys = Float64Array.from({length}, key);
    const items = identity(length);
    sorter.sort(items, keys);
    expect([...items]).toEqual(
      range(length).sort((a, b) => (keys[a] > keys[b]) - (keys[a] < keys[b])),
    );
  }
});

test('strong components are mutual reachability, and edges never lead to a higher label', () => {
  check(
    shapes,
    ({order, sources, targets}) => {
      const reach = range(order).map(node => new Set([node]));
      for (const seen of reach) {
        for (const node of seen)
          sources.forEach((from, edge) => from === node && seen.add(targets[edge]));
      }
      const label = strongComponents(
        directed(order, Int32Array.from(sources), Int32Array.from(targets)),
      );
      for (const a of range(order)) {
        for (const b of reach[a])
          expect(Math.sign(label[a] - label[b])).toBe(reach[b].has(a) ? 0 : 1);
      }
      expect(new Set(label).size).toBe(new Set(reach.map(seen => [...seen].sort().join())).size);
    },
    300,
  );
});
