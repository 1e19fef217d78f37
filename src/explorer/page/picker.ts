/** Says which field a click on a node fills. The fields take turns, and focusing one picks it. */
import {FIELDS, type FieldName, type Settings} from '../fields.js';
import {takesNodes} from './controls.js';
import {byId, showText} from './dom.js';
import {keysIn} from './node-names.js';

export class Picker {
  private fields: FieldName[] = [];
  private turn = 0;
  private noun = '';

  constructor() {
    byId('fields').addEventListener('focusin', ({target}) => {
      const index = this.fields.indexOf((target as HTMLInputElement).name as FieldName);
      if (index >= 0) this.pass(index);
    });
  }

  /** What a click would do, if anything. */
  get action(): string | undefined {
    const field = this.fields.at(this.turn);
    return field && `set “${FIELDS[field].label}”`;
  }

  offer(fields: FieldName[], noun: string): void {
    const next = fields.filter(takesNodes);
    const turn = String(next) === String(this.fields) ? this.turn : 0;
    [this.fields, this.noun] = [next, noun];
    this.pass(turn);
  }

  /** The settings after a click. A node that the field already has is taken out of it. */
  pick(settings: Settings, key: string, adds: boolean): Settings | undefined {
    const field = this.fields.at(this.turn);
    if (!field) return undefined;
    const old = keysIn(settings[field]);
    const kept = adds && FIELDS[field].takes === 'nodes' ? old : [];
    const keys = old.includes(key) ? old.filter(other => other !== key) : [...kept, key];
    if (!adds && !old.includes(key)) this.pass((this.turn + 1) % this.fields.length);
    return {...settings, [field]: keys.length > 1 ? keys : keys.at(0)};
  }

  private pass(turn: number): void {
    this.turn = turn;
    showText('pick-hint', this.action && `Click any ${this.noun} to ${this.action}`);
  }
}
