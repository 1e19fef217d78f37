/** The form that says what to solve. */
import type {Value} from '../../words/words.js';
import {controlsInForce, nearestVariant, settingsInForce, type Choice} from '../choice.js';
import {takesNodes, type Control} from '../controls.js';
import type {Column, Dataset} from '../protocol.js';
import {VARIANTS} from '../variants.js';
import {capitalise} from '../../words/text.js';
import {byId} from './dom.js';
import {showInputs, showSegments, type Input, type Option, type Segment} from './inputs.js';
import {findNodes, namesOf, suggestNodes} from './node-names.js';

const DIRECTIONS: Option[] = [
  {value: 'listed', label: 'One way, as listed'},
  {value: 'both', label: 'Both ways'},
  {value: 'none', label: 'Left out'},
];

/** Text stays in sight, so that no column seems lost. The command may even have chosen it. */
function weightOptions(columns: Column[], noun: string, placeholder?: string): Option[] {
  const holding = (wanted: Column['holds']): Option[] =>
    columns.filter(({holds}) => holds === wanted).map(({name}) => ({value: name, label: name}));
  return [
    ...(placeholder ? [{value: undefined, label: placeholder}] : []),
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

function optionsFor(control: Control, dataset: Dataset): Option[] | undefined {
  const {takes, choices = []} = control;
  const {columns, captions} = dataset;
  // An attribute of the default name is read even if none is chosen.
  const placeholder = control.byDefault?.(dataset) ? undefined : control.placeholder;
  switch (takes) {
    case 'edge weight':
      return weightOptions(columns.edge, captions.edge, placeholder);
    case 'node weight':
      return weightOptions(columns.node, captions.node, placeholder);
    case 'edge text':
      return [
        ...(placeholder ? [{value: undefined, label: placeholder}] : []),
        ...columns.edge.map(({name}) => ({value: name, label: name})),
      ];
    case 'side':
      return [
        {value: undefined, label: `From the ${captions.edge}s`},
        ...columns.node.map(({name, isTwoValued}) => ({
          value: name,
          label: name,
          disabled: !isTwoValued,
        })),
      ];
    case 'choice':
      return choices.map((name, i) => ({
        value: i === 0 ? undefined : name,
        label: capitalise(name),
      }));
    case 'direction':
      return [{value: undefined, label: placeholder ?? ''}, ...DIRECTIONS];
  }
}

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

  show(choice: Choice, dataset: Dataset, blamed: Control[] = []): void {
    this.redraw = () => this.show(choice, dataset, blamed);
    this.showVariant(choice);
    const controls = controlsInForce(choice, dataset);
    const folded = controls.filter(
      control =>
        control.isRare && choice.settings[control.name] === undefined && !blamed.includes(control),
    );
    const shown = this.showsAll ? controls : controls.filter(control => !folded.includes(control));
    showInputs(
      byId('fields'),
      shown.map(control => ({
        ...this.inputFor(control, choice, dataset),
        isBlamed: blamed.includes(control),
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
    const siblings = VARIANTS.filter(({words}) => words.subcommand === choice.tab);
    const segment = (label: string, checked: boolean, change: Partial<Choice>): Segment => ({
      label,
      checked,
      onPick: () => this.onChange(change),
    });
    showSegments(
      byId('problem'),
      [...new Set(VARIANTS.map(({words}) => words.subcommand))].map(tab =>
        segment(capitalise(tab), tab === choice.tab, {tab}),
      ),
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

  private inputFor(control: Control, choice: Choice, dataset: Dataset): Input {
    const {name} = control;
    const value = settingsInForce(choice, dataset)[name];
    const set = (next: Value): void =>
      this.onChange({settings: {...choice.settings, [name]: next}});
    const input = {
      name,
      label: control.label,
      placeholder: control.placeholder,
      value,
      onChange: set,
    };
    if (control.takes === 'flag') return {...input, value: value === true};
    if (!takesNodes(control)) return {...input, options: optionsFor(control, dataset)};
    return {
      ...input,
      value: namesOf(dataset, value),
      suggest: text => suggestNodes(dataset, text),
      onChange: text =>
        set(findNodes(dataset, text as string | undefined, control.takes === 'nodes')),
    };
  }
}
