/** The form that says what to solve. */
import {fieldsOf, methodsOf, nearestVariant, settingsInForce, type Choice} from '../choice.js';
import {FIELDS, type Field, type FieldName} from '../fields.js';
import {ROWS} from '../problems.js';
import type {Column, Dataset, Value} from '../protocol.js';
import {VARIANTS} from '../variants.js';
import {capitalise} from '../words.js';
import {byId} from './dom.js';
import {showInputs, showSegments, type Input, type Option, type Segment} from './inputs.js';
import {findNodes, namesOf} from './node-names.js';

const DIRECTIONS: Option[] = [
  {value: undefined, label: 'Choose…'},
  {value: 'listed', label: 'One way, as listed'},
  {value: 'both', label: 'Both ways'},
  {value: 'none', label: 'Left out'},
];

/** Text stays in sight, so that no column seems lost. The command may even have chosen it. */
function weightOptions(columns: Column[], noun: string): Option[] {
  const holding = (wanted: Column['holds']): Option[] =>
    columns.filter(({holds}) => holds === wanted).map(({name}) => ({value: name, label: name}));
  return [
    ...holding('weights'),
    {value: null, label: `1 per ${noun}`},
    ...holding('identifiers'),
    ...holding('text').map(option => ({
      ...option,
      label: `${option.label} (text)`,
      disabled: true,
    })),
  ];
}

function optionsFor(
  {takes}: Field,
  choice: Choice,
  {columns, captions}: Dataset,
): Option[] | undefined {
  switch (takes) {
    case 'edge weight':
      return weightOptions(columns.edge, captions.edge);
    case 'node weight':
      return weightOptions(columns.node, captions.node);
    case 'side':
      return [
        {value: undefined, label: `From the ${captions.edge}s`},
        ...columns.node.map(({name, isTwoValued}) => ({
          value: name,
          label: name,
          disabled: !isTwoValued,
        })),
      ];
    case 'method':
      return methodsOf(choice).map((name, i) => ({
        value: i === 0 ? undefined : name,
        label: capitalise(name),
      }));
    case 'direction':
      return DIRECTIONS;
  }
}

export const takesNodes = (name: FieldName): boolean =>
  ['node', 'nodes'].includes(FIELDS[name].takes);

export class Controls {
  private showsAll = false;
  private redraw = (): void => {};

  constructor(private readonly onChange: (change: Partial<Choice>) => void) {
    byId('controls').onsubmit = event => event.preventDefault();
    byId('more-options').onclick = () => {
      this.showsAll = !this.showsAll;
      this.redraw();
    };
  }

  show(choice: Choice, dataset: Dataset, blamed: FieldName[] = []): void {
    this.redraw = () => this.show(choice, dataset, blamed);
    this.showVariant(choice);
    const names = fieldsOf(choice, dataset);
    const folded = names.filter(
      name => FIELDS[name].isRare && choice.settings[name] === undefined && !blamed.includes(name),
    );
    const shown = this.showsAll ? names : names.filter(name => !folded.includes(name));
    showInputs(
      byId('fields'),
      shown.map(name => ({
        ...this.inputFor(name, choice, dataset),
        isBlamed: blamed.includes(name),
      })),
    );
    Object.assign(byId('more-options'), {
      hidden: folded.length === 0,
      textContent: this.showsAll ? 'Fewer options' : 'More options',
      ariaExpanded: String(this.showsAll),
    });
    byId('controls').hidden = false;
  }

  private showVariant(choice: Choice): void {
    const current = nearestVariant(choice);
    const siblings = VARIANTS.filter(({row}) => row === current.row);
    const segment = (label: string, checked: boolean, change: Partial<Choice>): Segment => ({
      label,
      checked,
      onPick: () => this.onChange(change),
    });
    showSegments(
      byId('problem'),
      ROWS.map(row => segment(row.label, row === current.row, {row})),
    );
    showSegments(
      byId('measure'),
      [...new Set(siblings.map(({measure}) => measure))].map(measure =>
        segment(measure.label, measure === current.measure, {measure}),
      ),
    );
    showSegments(
      byId('sense'),
      siblings
        .filter(({measure}) => measure === current.measure)
        .map(({task}) =>
          segment(capitalise(task.sense), task === current.task, {sense: task.sense}),
        ),
    );
  }

  private inputFor(name: FieldName, choice: Choice, dataset: Dataset): Input {
    const field = FIELDS[name];
    const value = settingsInForce(choice, dataset)[name];
    const set = (next: Value): void =>
      this.onChange({settings: {...choice.settings, [name]: next}});
    const input = {name, label: field.label, placeholder: field.placeholder, value, onChange: set};
    if (field.takes === 'flag') return {...input, value: value === true};
    if (!takesNodes(name)) return {...input, options: optionsFor(field, choice, dataset)};
    return {
      ...input,
      value: namesOf(dataset, value),
      onChange: text =>
        set(findNodes(dataset, text as string | undefined, field.takes === 'nodes')),
    };
  }
}
