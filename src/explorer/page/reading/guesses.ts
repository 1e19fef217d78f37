/** The readings that are worth a try where a file could not be read. */
import type {ReadSettings} from '../../contents.js';
import type {Trouble} from '../../protocol.js';

const MOST_PAIRS = 4;

export function guessesFor({choices, remedies}: Trouble): ReadSettings[] {
  const {source: columns = [], labelRows, labelColumns, ...others} = choices;
  delete others.target;
  const isOfShape = remedies.some(name => ['source', 'format', 'labelRows'].includes(name));
  return [
    ...columns.slice(1, 1 + MOST_PAIRS).map((target, i) => ({source: columns[i], target})),
    ...(labelRows
      ? [{labelRows: Number(labelRows[0]), labelColumns: labelColumns && Number(labelColumns[0])}]
      : []),
    ...Object.entries(others).flatMap(([name, values = []]) =>
      values.map(value => ({[name]: value})),
    ),
    ...(isOfShape
      ? [
          {format: 'matrix'},
          {format: 'matrix', labelRows: 1, labelColumns: 1},
          {format: 'edgelist'},
        ]
      : []),
  ] as ReadSettings[];
}
