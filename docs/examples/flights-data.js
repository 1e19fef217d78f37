/** 20,000 US flights of early 2001, from the Bureau of Transportation Statistics by way of vega-datasets. */
import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import Graph from 'graphology';

const entry = createRequire(import.meta.url).resolve('vega-datasets');

/** The package's "exports" hide its files, and its entry fetches them from a CDN. */
export const dataPath = name => join(entry, '../../data', name);

const flights = JSON.parse(readFileSync(dataPath('flights-20k.json'), 'utf8'));

/** One edge a flight. With `twoSides`, an airport is one node as an origin and another as a destination. */
export function flightGraph({twoSides = false} = {}) {
  const graph = new Graph({type: 'directed', multi: true});
  const [from, to] = twoSides ? ['from ', 'to '] : ['', ''];
  flights.forEach((flight, index) =>
    graph.mergeEdgeWithKey(index, from + flight.origin, to + flight.destination, {...flight}),
  );
  return graph;
}
