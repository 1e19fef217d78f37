/**
 * graphology's parsers, given the DOM to work on. Their ready-made entries bring a DOM that logs
 * its errors and goes on, and that differs between Node and browsers.
 */
declare module 'graphology-gexf/common/parser.js' {
  const createParser: import('./elements.js').ParserFactory;
  export default createParser;
}

declare module 'graphology-graphml/common/parser.js' {
  const createParser: import('./elements.js').ParserFactory;
  export default createParser;
}

declare module 'graphology-gexf/common/writer.js' {
  const write: typeof import('graphology-gexf').write;
  export default write;
}
