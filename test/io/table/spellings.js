/** One table of distances, as different people and programs save it. */
const NAMES = [
  'New York',
  'Boston',
  "St. John's",
  'Reno',
  'El Paso',
  'Yuma',
  'Tulsa',
  'Provo',
  'Waco',
];

const join = (rows, delimiter = ',') =>
  rows
    .map(cells => cells.map(cell => (/[,;\n]/.test(cell) ? `"${cell}"` : cell)).join(delimiter))
    .join('\n');

/**
 * `distances` is symmetric, with `undefined` on its diagonal. Each spelling is its text, and the
 * options that its warning or error should lead to, if it needs any.
 */
export function spellingsOf(distances) {
  const names = NAMES.slice(0, distances.length);
  const numbers = names.map((_, i) => i + 1);
  const cells = (cell = value => value ?? 0) =>
    distances.map((row, i) => row.map((value, j) => cell(value, i, j)));
  const left = (body, ...labels) =>
    body.map((row, i) => [...labels.map(label => label[i]), ...row]);
  const both = (body, corner = '', top = names, side = names) => [
    [corner, ...top],
    ...left(body, side),
  ];
  const lower = gap => cells((value, i, j) => (j <= i ? (value ?? 0) : gap));
  const streets = names.map((_, i) => `${7 * i + 2} Mill Rd, Leeds`);
  const postcodes = names.map((_, i) => 90210 + 37 * i);
  const sum = row => row.reduce((a, b) => a + b);
  const edges = distances.flatMap((row, i) => row.slice(0, i).map((value, j) => [i, j, value]));
  const named = edges.map(([i, j, value]) => [names[i], names[j], value]);
  const tags = names.map(name => `#${name.replace(/\W/g, '')}`);
  const marked = mark => [join(both(cells(value => value ?? mark))), {absent: String(mark)}];

  return {
    'labels on both sides': [join(both(cells()))],
    'a word in the corner': [join(both(cells(), 'City'), ';')],
    'a # in the corner': [join(both(cells(), '#', numbers, numbers))],
    'no labels': [join(cells(), ' ')],
    'labels on top': [join([names, ...cells()])],
    'labels on the left': [join(left(cells(), names), '\t')],
    'no corner': [join([names, ...left(cells(), names)])],
    'numbers on both sides': [join(both(cells(), '', numbers, numbers))],
    'numbers on both sides, and 0 in the corner': [
      join(both(cells(), 0, numbers, numbers)),
      {labelRows: 1, labelColumns: 1},
    ],
    'postcodes on both sides': [join(both(cells(), 'Zip', postcodes, postcodes))],
    'numbers on top, and names on the left': [join(both(cells(), '', numbers))],
    "pandas' header": [join([numbers.map(n => n - 1), ...cells(value => (value ?? 0).toFixed(2))])],
    'a name and an address': [join(left(lower(''), names, streets))],
    'a name, an address and a postcode': [
      join(left(cells(), names, streets, postcodes)),
      {format: 'matrix'},
    ],
    'those under a header': [
      join([['Name', 'Address', 'PLZ', ...names], ...left(cells(), names, streets, postcodes)]),
    ],
    'a number and a name': [join([['No', 'Name', ...numbers], ...left(cells(), numbers, names)])],
    'two rows of labels': [join([['', ...streets], ...both(cells())])],
    coordinates: [
      join(
        both(
          cells().map((row, i) => [...row, 40.5 + i, -73.25 - i]),
          '',
          [...names, 'Lat', 'Lon'],
        ),
      ),
    ],
    'a column of text': [
      join(
        both(
          cells().map(row => [...row, 'US']),
          '',
          [...names, 'Country'],
        ),
      ),
    ],
    'a row of totals': [join([...both(cells()), ['Total', ...cells().map(sum)]])],
    'a row of sums': [join([...both(cells()), ['Summe', ...cells().map(sum)]])],
    'totals on both sides': [
      join([
        ...both(
          cells().map(row => [...row, sum(row)]),
          '',
          [...names, 'Total'],
        ),
        ['Total', ...cells().map(sum), sum(cells().map(sum))],
      ]),
    ],
    "R's names": [
      join(
        both(
          cells(),
          '',
          names.map(name => name.replace(/\W/g, '.')),
        ),
      ),
    ],
    "R's names for numbers": [
      join(
        both(
          cells(),
          '',
          postcodes.map(code => `X${code}`),
          postcodes,
        ),
      ),
    ],
    capitals: [
      join(
        both(
          cells(),
          '',
          names.map(name => name.toUpperCase()),
        ),
      ),
    ],
    hashtags: [join(both(cells(), '', tags, tags))],
    'line breaks': [join(both(cells(), '', ...Array(2).fill(names.map(name => `${name}\nUSA`))))],
    'an empty triangle': [join(both(lower('')))],
    'a triangle of zeros': [join(both(lower(0)))],
    'short rows': [
      join(
        left(
          lower('').map((row, i) => row.slice(0, i + 1)),
          names,
        ),
      ),
    ],
    'short rows of an upper triangle': [
      join(
        cells().map((row, i) => row.slice(i)),
        ' ',
      ),
    ],
    'a triangle with no diagonal': [
      join(
        left(
          cells((value, i, j) => (j < i ? value : '')),
          names,
        ),
      ),
    ],
    '-1': marked(-1),
    9999: marked(9999),
    x: marked('x'),
    'a title': [`Road distances\n\n${join(both(cells()))}`],
    'a line of sizes': [`${names.length} ${names.length}\n${join(cells(), ' ')}`],
    'Source and Destination': [join([['Source', 'Destination', 'Weight'], ...named])],
    'a stamp on top': [`Exported;12/03/2024\n${join(named, ';')}`],
    'ends in later columns': [
      join(named.map(edge => ['Red', 'North', ...edge])),
      {source: 3, target: 4},
    ],
    'a line of counts': [
      `${names.length} ${edges.length}\n${join(edges, ' ')}`,
      {format: 'edgelist'},
    ],
    'two lines of counts': [
      `${names.length}\n${edges.length}\n${join(edges, ' ')}`,
      {format: 'edgelist'},
    ],
    'padded quotes': [
      `from, to, weight\n${named.map(([a, b, value]) => `"${a}, US" ,\t"${b}, US", ${value}`).join('\n')}`,
    ],
    'a list of hashtags': [join(edges.map(([i, j, value]) => [tags[i], tags[j], value]))],
    KONECT: [
      `% sym posweighted\n${join(
        edges.map(([i, j, value]) => [i + 1, j + 1, value]),
        ' ',
      )}`,
      {format: 'edgelist'},
    ],
  };
}
