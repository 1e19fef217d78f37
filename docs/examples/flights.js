/** Three questions about delay per mile, one for each kind of problem. Run with `npm start`. */
import {
  maximumRatioCycle,
  minimumRatioAssignment,
  minimumRatioSpanningTree,
} from 'graphology-fractional';
import {flightGraph} from './flights-data.js';

const delayPerMile = {getEdgeNumerator: 'delay', getEdgeDenominator: 'distance'};
const MOST_ROUTES = 6;

function answer(question, graph, solve) {
  const {ratio, totals, edges} = solve(graph, delayPerMile);
  const routes = edges.slice(0, MOST_ROUTES).map(edge => {
    const {origin, destination} = graph.getEdgeAttributes(edge);
    return `${origin}→${destination}`;
  });
  const rest = edges.length - routes.length;
  console.log(`
${question}
   Exactly ${ratio} minutes of delay a mile, or about ${ratio.toFixed(4)}.
   ${totals.numerator} minutes over ${totals.denominator} miles, on ${edges.length} flights:
   ${routes.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`);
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
console.log('\nTo see these on a map: npm run explorer');
