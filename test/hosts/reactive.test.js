/** A graph that lives in an app's state, with Vue, MobX and Immer themselves on the other side. */
import {UndirectedGraph} from 'graphology';
import * as main from 'graphology-fractional';
import {writeGraph} from 'graphology-fractional/io';
import * as worker from 'graphology-fractional/worker';
import {freeze, produce} from 'immer';
import {autorun, makeAutoObservable, observable, runInAction} from 'mobx';
import {describe, expect, test, vi} from 'vitest';
import {computed, nextTick, reactive, readonly, ref, watchEffect} from 'vue';
import {CASES, makeGraph} from '../released/cases.js';
import {graphOf} from '../support/expectations.js';

const {minimumSpanningTree, maximumSpanningTree} = main;

/** The triangle's trees weigh 6, 8 and 12 km. */
function triangle(road = km => ({km})) {
  const graph = new UndirectedGraph();
  graph.mergeEdgeWithKey('e0', 'a', 'b', road(5));
  graph.mergeEdgeWithKey('e1', 'b', 'c', road(7));
  graph.mergeEdgeWithKey('e2', 'c', 'a', road(1));
  return graph;
}

const byKm = {getEdgeWeight: (_, {km}) => km};
const marks = graph => graph.mapEdges((_, {optimal}) => optimal);

describe('Vue', () => {
  test('two effects solve once each, and once more after an edit', async () => {
    const graph = ref(triangle());
    const seen = [];
    watchEffect(() => seen.push(minimumSpanningTree(graph.value, byKm).value));
    watchEffect(() => seen.push(maximumSpanningTree(graph.value, byKm).value));
    await nextTick();
    expect(seen).toEqual([6, 12]);
    graph.value.setEdgeAttribute('e2', 'km', 6);
    await nextTick();
    expect(seen.slice(2).sort()).toEqual([11, 13]);
  });

  test.each([byKm, {getEdgeWeight: 'km'}])('a computed value follows added edges', options => {
    const graph = reactive(triangle());
    const solve = vi.fn(() => minimumSpanningTree(graph, options).value);
    const [first, second] = [computed(solve), computed(solve)];
    expect([first.value, second.value, first.value]).toEqual([6, 6, 6]);
    graph.mergeEdge('c', 'd', {km: 10});
    expect([first.value, second.value, first.value]).toEqual([16, 16, 16]);
    expect(solve).toHaveBeenCalledTimes(4);
  });

  test.each(Object.entries(CASES))(
    '%s writes nothing to a read-only graph',
    async (name, given) => {
      const warn = vi.spyOn(console, 'warn');
      const options = {...given, filterEdge: edge => edge !== 'e7', certificate: true};
      const expected = main[name](makeGraph(), options);
      const graph = readonly(makeGraph());
      expect(main[name](graph, readonly(options))).toEqual(expected);
      expect(await worker[name](graph, readonly(options))).toEqual(expected);
      expect(main.verify(graph, reactive(expected), options)).toEqual({valid: true});
      expect(main.toSubgraph(graph, readonly(expected)).size).toBe(expected.edges.length);
      expect(writeGraph(graph, 'gexf')).toBe(writeGraph(makeGraph(), 'gexf'));
      expect(warn).not.toHaveBeenCalled();
    },
  );

  test('a view of the marks follows .assign', async () => {
    const graph = reactive(triangle());
    const lit = computed(() => graph.filterEdges((_, {optimal}) => optimal));
    minimumSpanningTree.assign(graph, byKm);
    expect(lit.value).toEqual(['e0', 'e2']);
    await worker.maximumSpanningTree.assign(graph, byKm);
    expect(lit.value).toEqual(['e0', 'e1']);
  });

  test('an effect that calls .assign comes to rest', async () => {
    const graph = reactive(triangle());
    const solve = vi.fn(() => minimumSpanningTree.assign(graph, byKm));
    watchEffect(solve);
    await nextTick();
    graph.setEdgeAttribute('e1', 'km', 0);
    await nextTick();
    expect(marks(graph)).toEqual([false, true, true]);
    expect(solve).toHaveBeenCalledTimes(2);
  });

  test('arrays of ends and weights may be reactive, in a worker too', async () => {
    const options = reactive({from: ['a'], to: ['c'], numeratorOffset: main.Rational.from('1/2')});
    const graph = reactive(
      graphOf([
        ['a', 'b', {w: '1/3'}],
        ['b', 'c', {w: main.Rational.from('1/6')}],
      ]),
    );
    Object.assign(options, {getEdgeNumerator: 'w', getEdgeDenominator: null});
    expect(String((await worker.minimumRatioPath(graph, options)).ratio)).toBe('1/2');
  });
});

class Road {
  constructor(km) {
    this.km = km;
  }
  get weight() {
    return this.km * 2;
  }
}

class PrivateRoad {
  #km;
  constructor(km) {
    this.#km = km;
  }
  get weight() {
    return this.#km * 2;
  }
}

class ObservableRoad {
  constructor(km) {
    this.km = km;
    makeAutoObservable(this);
  }
  get weight() {
    return this.km * 2;
  }
}

const ROADS = {
  'a class': km => new Road(km),
  'a class with private fields': km => new PrivateRoad(km),
  'a frozen instance': km => Object.freeze(new PrivateRoad(km)),
  'a MobX store': km => new ObservableRoad(km),
  'a MobX object': km =>
    observable({
      km,
      get weight() {
        return this.km * 2;
      },
    }),
  'a Vue object': km => reactive({weight: km * 2}),
  'an object that inherits its weight': km => Object.create({weight: km * 2}),
  "Immer's frozen state": km => produce(freeze({weight: km}), draft => void (draft.weight *= 2)),
};

describe.each(Object.entries(ROADS))('attributes from %s', (_, road) => {
  test('keep their weights through one .assign after another', () => {
    const graph = triangle(road);
    expect(minimumSpanningTree.assign(graph).value).toBe(12);
    expect(marks(graph)).toEqual([true, false, true]);
    expect(maximumSpanningTree.assign(graph).value).toBe(24);
    expect(marks(graph)).toEqual([true, true, false]);
    expect(minimumSpanningTree(graph).value).toBe(12);
  });

  test('give each edge a mark of its own, where edges share one object', () => {
    const shared = road(3);
    const graph = triangle(() => shared);
    for (const left of graph.edges()) {
      expect(minimumSpanningTree.assign(graph, {filterEdge: edge => edge !== left}).value).toBe(12);
      expect(marks(graph)).toEqual(graph.mapEdges(edge => edge !== left));
    }
  });

  test('keep their weights in a subgraph and in a file', () => {
    const graph = triangle(road);
    expect(minimumSpanningTree(main.toSubgraph(graph, minimumSpanningTree(graph))).value).toBe(12);
    const {edges} = JSON.parse(writeGraph(graph, 'json'));
    expect(edges.map(({attributes}) => attributes.weight)).toEqual([10, 14, 2]);
  });
});

test('a MobX reaction follows a store that has been marked', () => {
  const roads = [];
  const graph = triangle(km => roads[roads.push(new ObservableRoad(km)) - 1]);
  minimumSpanningTree.assign(graph);
  const seen = [];
  autorun(() => seen.push(minimumSpanningTree(graph).value));
  runInAction(() => (roads[1].km = 2));
  expect(seen).toEqual([12, 6]);
});

test.each(['eachEdgeAttributesUpdated', 'eachNodeAttributesUpdated'])(
  'a listener to %s that throws leaves the whole graph marked',
  event => {
    const graph = triangle();
    graph.addNode('alone');
    graph.on(event, () => JSON.parse('{'));
    expect(() => main.maximumWeightMatching.assign(graph, byKm)).toThrow(SyntaxError);
    expect(marks(graph)).toEqual([false, true, false]);
    expect(graph.mapNodes((_, {optimal}) => optimal)).toEqual([false, true, true, false]);
  },
);
