/** One graph in every format. Its edges are a to b with weight 4, b to c with 1.5, and c to a with 2. */
const ROWS = [
  ['a', 'b', 4],
  ['b', 'c', 1.5],
  ['c', 'a', 2],
];
const NODES = ['a', 'b', 'c'];

const number = node => NODES.indexOf(node) + 1;
const edges = line => ROWS.map(row => `${line(...row)}\n`).join('');
const nodes = line => NODES.map(node => `${line(node)}\n`).join('');
const numbered = edges((from, to, weight) => `${number(from)} ${number(to)} ${weight}`);
const links = ROWS.map(([source, target, weight]) => ({source, target, weight}));

export const SAMPLES = {
  'g.csv': `from,to,weight\n${edges((from, to, weight) => `${from},"${to}",${weight}`)}`,
  'g.txt': `"from" "to" "weight"\n${edges((from, to, weight) => `"${number(from)}" "${from}" "${to}" ${weight}`)}`,
  'g.edges': `# edges\n${edges((...row) => row.join('\t'))}`,
  'g.edgelist': edges((from, to, weight) => `${from} ${to} {'weight': ${weight}, 'k': 'x'}`),
  'matrix.csv': ',a,b,c\na,,4,NA\nb,,,1.5\nc,2,,\n',
  'wrapped.txt': '3\nNA 4 NA NA\nNA 1.5 2 NA NA\n',
  'g.json': JSON.stringify({
    options: {type: 'directed'},
    nodes: NODES.map(key => ({key})),
    edges: links.map(({weight, ...ends}) => ({...ends, attributes: {weight}})),
  }),
  'links.json': JSON.stringify({directed: true, nodes: NODES.map(id => ({id})), links}),
  'g.cyjs': JSON.stringify({
    elements: [...NODES.map(id => ({id})), ...links].map(data => ({data})),
  }),
  'g.gexf':
    '<?xml version="1.0"?>\n<gexf><meta><creator>R &amp; D</creator></meta>' +
    '<graph defaultedgetype="directed">\n<attributes class="edge">' +
    '<attribute id="0" title="k" type="liststring"><default>[x]</default></attribute></attributes>\n' +
    `<nodes>${nodes(id => `<node id="${id}"><viz:size value="1"/></node>`)}</nodes><edges>` +
    edges((from, to, weight) => `<edge source="${from}" target="${to}" weight="${weight}"/>`) +
    '</edges></graph></gexf>\n',
  'g.graphml':
    '<graphml><key id="w" attr.name="weight" attr.type="double"/><graph edgedefault="directed">\n' +
    nodes(id => `<node id="${id}"/>`) +
    edges(
      (from, to, weight) =>
        `<edge source="${from}" target="${to}"><data key="w">${weight}</data></edge>`,
    ) +
    '</graph></graphml>\n',
  'g.gml':
    `graph [\ndirected 1\n${nodes(id => `node [ id ${number(id)} label "${id}" ]`)}` +
    `${edges((from, to, weight) => `edge [ source ${number(from)} target ${number(to)} weight ${weight} ]`)}]\n`,
  'g.net': `*Vertices 3\n${nodes(id => `${number(id)} "${id}" 0 0`)}*Arcs\n${numbered}`,
  'matrix.net': '*Vertices 3\n*Matrix\n0 4 0\n0 0 1.5\n2 0 0\n',
  'g.mtx': `%%MatrixMarket matrix coordinate real general\n3 3 3\n${numbered}`,
  'g.d': `c arcs\np g 3 3\n${numbered.replace(/^(?=.)/gm, 'a ')}`,
};
