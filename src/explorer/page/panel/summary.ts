/** The question, and its answer or the reason that it has none. */
import type {Solution} from '../../protocol.js';
import {describeQuestion, describeTotals} from '../describe.js';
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
  if (!solution) {
    const lacked = variant.words.lacks ?? `usable ${dataset.captions.edge}`;
    return showText('message', trouble ? explain(view, trouble) : `The graph has no ${lacked}.`);
  }

  const {exact, value, verdict} = solution;
  showText('message');
  showText('ratio', exact);
  byId('ratio').classList.toggle('long', exact.length > LONGEST_LARGE);
  showText('decimal', exact.includes('/') ? `≈ ${Number(value.toPrecision(5))}` : '');
  showText('totals', describeTotals(view, solution));
  const proof = verdict?.valid
    ? 'Certificate verified'
    : `Certificate rejected: ${verdict?.reason}`;
  showText('verdict', verdict && proof);
  byId('verdict').classList.toggle('invalid', !verdict?.valid);
  showText('standing', view.standing && `This is ${view.standing}.`);
}
