const assert = require('node:assert/strict');

/** Uses every entry, loaded by the caller's own means. */
module.exports = async function exercise(load) {
  const [main, indexed, worker, io] = await Promise.all(
    ['', '/indexed', '/worker', '/io'].map(entry => load(`graphology-fractional${entry}`)),
  );
  const options = {getEdgeNumerator: 'cost', getEdgeDenominator: 'time', certificate: true};
  const graph = new (require('graphology').MultiDirectedGraph)();
  graph.mergeEdge('a', 'b', {cost: 0.1, time: 1});
  graph.mergeEdge('b', 'a', {cost: '1/3', time: 2n});

  const results = [
    main.minimumRatioCycle.assign(graph, options),
    await worker.minimumRatioCycle(graph, options),
    main.minimumRatioCycle(io.readGraph(io.writeGraph(graph, 'gexf')), options),
    indexed.minimumMeanCycle({order: 1, sources: [0], targets: [0], weights: ['13/90']}),
  ];
  for (const {ratio} of results) {
    assert.ok(ratio instanceof main.Rational);
    assert.equal(String(ratio), '13/90');
  }
  assert.deepEqual(main.verify(graph, results[0], options), {valid: true});
  assert.deepEqual(main.toSubgraph(graph, results[0]).export(), graph.export());
  assert.throws(() => indexed.minimumMeanCycle(null), main.FractionalError);
};
