import {MultiDirectedGraph} from 'graphology';
import Papa from 'papaparse';
import airportsUrl from 'vega-datasets/data/airports.csv?url';
import flightsUrl from 'vega-datasets/data/flights-20k.json?url';
import statesUrl from 'vega-datasets/data/us-10m.json?url';
import {project} from './projection.js';
import {stateRings} from './states.js';

const CREDIT =
  'Flights: US Bureau of Transportation Statistics. Airports: FAA. States: US Census Bureau, ' +
  'through US Atlas. All from vega-datasets. Alaska, Hawaii and the Caribbean are insets.';

async function fetchText(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.text();
}

/** The dataset that the page starts with: an edge for each flight. */
export async function loadFlights() {
  const [airports, flights, states] = await Promise.all(
    [airportsUrl, flightsUrl, statesUrl].map(fetchText),
  );
  const rows = new Map(Papa.parse(airports, {header: true}).data.map(row => [row.iata, row]));

  const graph = new MultiDirectedGraph();
  JSON.parse(flights).forEach(({origin, destination, ...attributes}, index) => {
    for (const code of [origin, destination]) {
      if (graph.hasNode(code)) continue;
      const {name, longitude, latitude} = rows.get(code);
      graph.addNode(code, {name, ...project(Number(longitude), Number(latitude))});
    }
    graph.addEdgeWithKey(index, origin, destination, attributes);
  });

  return {
    name: 'US flights, January to March 2001',
    credit: CREDIT,
    nouns: {node: 'airport', edge: 'flight'},
    units: new Map([
      ['delay', 'min'],
      ['distance', 'mi'],
    ]),
    edgeNote: 'date',
    land: stateRings(JSON.parse(states)),
    graph,
  };
}
