/** Three questions about delay per mile, one for each kind of problem. Run with `npm start`. */
import {
  maximumRatioCycle,
  minimumRatioAssignment,
  minimumRatioSpanningTree,
} from 'graphology-fractional';
import {flightGraph} from './flights-data.js';

const delayPerMile = {getEdgeNumerator: 'delay', getEdgeDenominator: 'distance'};
const ROUTES_A_LINE = 10;

function answer(question, graph, solve) {
  const {ratio, totals, edges} = solve(graph, delayPerMile);
  console.log(`\n${question}`);
  console.log(`  Exactly ${ratio} minutes of delay a mile, or about ${ratio.toFixed(4)}:`);
  console.log(
    `  ${totals.numerator} minutes over ${totals.denominator} miles, on ${edges.length} flights.\n`,
  );

  const flights = edges.map(edge => graph.getEdgeAttributes(edge));
  if (flights.length <= ROUTES_A_LINE) {
    for (const {origin, destination, date, delay, distance} of flights) {
      console.log(
        `  ${origin} → ${destination}  ${date}  ${delay} minutes late over ${distance} miles`,
      );
    }
    return;
  }
  const routes = flights.map(({origin, destination}) => `${origin}→${destination}`).sort();
  while (routes.length > 0) console.log(`  ${routes.splice(0, ROUTES_A_LINE).join('  ')}`);
}

const airports = flightGraph();
console.log(
  `${airports.size} US flights between ${airports.order} airports. A negative delay is an early arrival.`,
);

answer('1. Which loop of flights lost the most time for its length?', airports, maximumRatioCycle);
answer(
  '2. Which flights link all the airports with the least delay a mile?',
  airports,
  minimumRatioSpanningTree,
);
answer(
  '3. With one departure and one arrival at most for each airport, which fullest schedule runs best?',
  flightGraph({twoSides: true}),
  minimumRatioAssignment,
);
