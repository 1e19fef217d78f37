/** Menus, boxes and text fields, made from descriptions. One that stays keeps its focus. */
import type {Value} from '../../words/words.js';
import {byId, element} from './dom.js';

export interface Option {
  value: Value;
  label: string;
  disabled?: boolean;
}

/** A menu if it has options, a box if its value is a boolean, and otherwise a text field. */
export interface Input {
  name: string;
  label: string;
  value: Value;
  options?: Option[];
  placeholder?: string;
  isBlamed?: boolean;
  /** Completions of what has been typed. */
  suggest?(text: string): {value: string; label: string}[];
  onChange(value: Value): void;
}

type Control = HTMLInputElement | HTMLSelectElement;

function fillMenu(menu: HTMLSelectElement, {value, onChange}: Input, options: Option[]): void {
  menu.replaceChildren(
    ...options.map(({label, disabled = false}) => Object.assign(new Option(label), {disabled})),
  );
  menu.selectedIndex = options.findIndex(option => option.value === value);
  menu.onchange = () => onChange(options[menu.selectedIndex].value);
}

function fillField(
  field: HTMLInputElement,
  {value, placeholder = '', suggest, onChange}: Input,
): void {
  if (typeof value === 'boolean') {
    Object.assign(field, {type: 'checkbox', checked: value});
    field.onchange = () => onChange(field.checked);
    return;
  }
  // An answer may come in while somebody is typing the next question.
  const text = String(value ?? '');
  if (field.defaultValue !== text) field.value = field.defaultValue = text;
  if (suggest) {
    field.setAttribute('list', 'suggestions');
    field.oninput = field.onfocus = () =>
      byId('suggestions').replaceChildren(
        ...suggest(field.value).map(each => new Option(each.label, each.value)),
      );
  }
  Object.assign(field, {placeholder, spellcheck: false});
  field.onchange = () => onChange((field.defaultValue = field.value).trim() || undefined);
}

export function showInputs(container: HTMLElement, inputs: Input[]): void {
  const old = [...container.querySelectorAll<Control>('input, select')];
  const wrappers = inputs.map(input => {
    const tag = input.options ? 'select' : 'input';
    const control =
      old.find(each => each.name === input.name && each.localName === tag) ??
      Object.assign(element(tag, ''), {name: input.name, ariaLabel: input.label});
    if (input.options) fillMenu(control as HTMLSelectElement, input, input.options);
    else fillField(control as HTMLInputElement, input);
    const wrapper =
      control.parentElement ?? element('label', 'field', element('span', '', input.label), control);
    wrapper.classList.toggle('blamed', input.isBlamed === true);
    return wrapper;
  });
  for (const child of [...container.children]) {
    if (!wrappers.includes(child as HTMLElement)) child.remove();
  }
  wrappers.forEach((wrapper, i) => {
    if (container.children[i] !== wrapper) container.insertBefore(wrapper, container.children[i]);
  });
}

export interface Segment {
  label: string;
  checked: boolean;
  onPick(): void;
}

/** A row of radio buttons. It is hidden where there is nothing to choose between. */
export function showSegments(fieldset: HTMLElement, segments: Segment[]): void {
  const row = fieldset.lastElementChild as HTMLElement;
  fieldset.hidden = segments.length < 2;
  if (row.textContent !== segments.map(({label}) => label).join('')) {
    const radio = (): HTMLElement =>
      Object.assign(element('input', ''), {type: 'radio', name: fieldset.id});
    row.replaceChildren(...segments.map(({label}) => element('label', '', radio(), label)));
  }
  row.querySelectorAll('input').forEach((radio, i) => {
    Object.assign(radio, {checked: segments[i].checked, onchange: segments[i].onPick});
  });
}
