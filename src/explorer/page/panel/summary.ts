/** The question, and its answer or the reason that it has none. */
import {Rational} from '../../../exact/rational.js';
import type {Solution} from '../../protocol.js';
import {takesNodes} from '../../controls.js';
import {namesOf} from '../node-names.js';
import {brief, describeExclusions, describeQuestion, describeTotals} from '../describe.js';
import {byId, showText} from '../dom.js';
import {explain} from '../explain.js';
import type {Posed, View} from '../view.js';

const LONGEST_LARGE = 14;

export function showQuestion(posed: Posed, solution?: Solution): void {
  const {title, question, remark} = describeQuestion(posed, solution);
  showText('heading', title);
  showText('question', question);
  showText('remark', remark);
}

export function showAnswer(view: View): void {
  const {solution, trouble, variant, dataset} = view;
  showQuestion(view, solution);
  byId('solution').hidden = !solution;
  showText('exclusions', describeExclusions(view));
  if (!solution) {
    const lacked = variant.words.lacks ?? `usable ${dataset.captions.edge}`;
    const picked = variant.controls
      .filter(control => takesNodes(control) && view.settings[control.name] !== undefined)
      .map(({name, label}) => `“${label}” is ${namesOf(dataset, view.settings[name])}`);
    const subject = picked.length > 0 ? `While ${picked.join(' and ')}, the graph` : 'The graph';
    return showText('message', trouble ? explain(view, trouble) : `${subject} has no ${lacked}.`);
  }

  const {exact, value, verdict} = solution;
  showText('message');
  const headline = brief(exact);
  const rounded = Number(value.toPrecision(5));
  const isEqual = Number.isFinite(rounded) && Rational.from(exact).equals(rounded);
  const decimal = exact.includes('/') ? `${isEqual ? '=' : '≈'} ${rounded}` : '';
  showText('ratio', headline);
  byId('ratio').classList.toggle('long', headline.length > LONGEST_LARGE);
  showText('decimal', headline === exact ? decimal : '');
  showText('exact', headline === exact ? '' : `Exactly ${exact}`);
  showText('totals', describeTotals(view, solution));
  const proof = verdict?.valid
    ? 'Certificate verified'
    : `Certificate rejected: ${verdict?.reason}`;
  showText('verdict', verdict && proof);
  byId('verdict').classList.toggle('invalid', !verdict?.valid);
  showText('standing', view.standing && `This is ${view.standing}.`);
}
