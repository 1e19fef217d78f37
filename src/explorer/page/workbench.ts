/** Keeps the controls, the map and the panel on one question, and asks again at every change. */
import type {WriteFormat} from '../../io/write.js';
import {edgeOf} from '../arcs.js';
import {
  callOf,
  controlsInForce,
  nearestVariant,
  needsSides,
  settingsInForce,
  type Choice,
} from '../choice.js';
import type {
  Answer,
  Arc,
  Check,
  Dataset,
  Jobs,
  Progress,
  Question,
  Source,
  Step,
} from '../protocol.js';
import {Charts} from './charts/charts.js';
import {Controls} from './controls.js';
import {afterPaint} from './dom.js';
import type {Engine} from './engine.js';
import {blamedControls, explain, withoutScapegoat} from './explain.js';
import {createMap} from './map/map.js';
import {Panel} from './panel/panel.js';
import {showSteps} from './panel/plot.js';
import {Questions} from './panel/questions.js';
import {photograph} from './photograph.js';
import {Picker} from './picker.js';
import {offerToSave} from './saving.js';
import type {Session} from './session.js';
import {showNotices, showProgress} from './status.js';
import type {Posed, View} from './view.js';

export class Workbench {
  private session!: Session;
  private shown?: Dataset;
  private running?: AbortController;
  private readonly picker = new Picker();
  private readonly controls = new Controls(change => this.choose(change));
  private readonly map = createMap({
    onEdge: arc => this.toggle(arc),
    onNode: (node, adds) => this.pick(node, adds),
    nodeAction: () => this.picker.action,
  });
  private readonly charts = new Charts();
  private readonly panel = new Panel({
    onToggle: arc => this.toggle(arc),
    onPoint: arc => this.map?.highlight(arc),
    onRestoreAll: () => this.exclude([]),
    onRemedy: ({tab, clears}) =>
      this.choose(
        tab ? {tab} : {settings: {...this.session.choice.settings, [clears as string]: undefined}},
      ),
    onRange: arc => this.questions.range(arc),
  });
  private readonly questions = new Questions(
    (job, input) => this.follow(job, input),
    view => this.turnTo(view),
  );
  private question!: Question;

  constructor(
    private readonly engine: Engine,
    private readonly reopen: (source: Source) => void,
  ) {}

  /** A `result` is shown in place of the first answer. */
  open(session: Session, result?: Blob): void {
    this.session = session;
    this.ask(result);
  }

  private choose(change: Partial<Choice>): void {
    this.session.choice = {...this.session.choice, ...change};
    const {source, dataset, choice} = this.session;
    const purpose = {...source.purpose, needsSides: needsSides(choice)};
    if (dataset.isMatrix && purpose.needsSides !== source.purpose?.needsSides) {
      this.running?.abort();
      this.controls.show(choice, dataset);
      this.reopen({...source, purpose});
    } else this.ask();
  }

  /** The last file stays in view until the first answer for the next one arrives. */
  private get isStale(): boolean {
    return this.shown !== this.session.dataset;
  }

  private exclude(edges: Iterable<number>): void {
    if (this.isStale) return;
    this.session.excluded = new Set(edges);
    this.ask();
  }

  private toggle(arc: Arc): void {
    const edges = new Set(this.session.excluded);
    if (!edges.delete(edgeOf(arc))) edges.add(edgeOf(arc));
    this.exclude(edges);
  }

  private pick(node: number, adds: boolean): void {
    if (this.isStale) return;
    const {choice, dataset} = this.session;
    const settings = this.picker.pick(choice.settings, dataset.nodeKeys[node], adds);
    if (settings) this.choose({settings});
  }

  private async ask(result?: Blob): Promise<void> {
    this.running?.abort();
    const {signal} = (this.running = new AbortController());
    const {source, dataset, choice, excluded} = this.session;
    const posed: Posed = {
      dataset,
      variant: nearestVariant(choice),
      settings: settingsInForce(choice, dataset),
      excluded,
    };
    this.controls.show(choice, dataset);
    this.picker.offer(controlsInForce(choice, dataset), dataset.captions.node);
    this.panel.showPending(posed);
    showProgress({stage: 'Solving'});
    showNotices('action');
    offerToSave();

    const steps: Step[] = [];
    const report = (progress: Progress): void => {
      showProgress(progress);
      if (progress.step) steps.push(progress.step);
    };
    const input: Question = {source, ...callOf(choice, dataset), excluded: [...excluded], result};
    const outcome = await this.engine.run({job: 'answer', input}, report, signal);
    if (!outcome) return;

    const answer: Answer = outcome.output ?? {trouble: outcome.trouble, cells: new Map()};
    const trouble = answer.trouble && withoutScapegoat(answer.trouble, posed);
    const view = {...posed, ...answer, trouble};
    if (trouble) this.controls.show(choice, dataset, blamedControls(posed, trouble));
    showSteps(answer.solution ? steps : []);
    this.question = input;
    this.questions.offer(view, input);
    this.panel.show(view);

    // Sigma holds the thread while it takes in a graph, so the answer is shown first.
    showProgress({stage: 'Drawing'});
    await afterPaint();
    if (signal.aborted) return;
    this.map?.show(view);
    this.charts.show(view);
    this.shown = dataset;
    showProgress();
    if (view.solution) this.offer(view, {...input, result: view.solution.json});
  }

  /** Runs a job about the present answer, which the next question overtakes. */
  private async follow<Job extends keyof Jobs>(
    job: Job,
    input: Jobs[Job]['input'],
  ): Promise<Jobs[Job]['output'] | undefined> {
    const outcome = await this.engine.run({job, input}, showProgress, this.running?.signal);
    if (outcome) showProgress();
    if (outcome?.trouble)
      showNotices('action', `That could not be found: ${outcome.trouble.cause}`);
    return outcome?.output;
  }

  private turnTo(view: View): void {
    this.panel.show(view);
    this.map?.show(view);
    this.charts.show(view);
    if (view.solution) this.offer(view, {...this.question, result: view.solution.json});
  }

  private offer(view: View, question: Question & {result: Blob}): void {
    offerToSave({
      fileName: question.source.name,
      async result() {
        const unproved = `The saved result is ${view.standing}, so it has no certificate to verify.`;
        showNotices('action', view.standing ? unproved : (view.check as Check));
        return question.result;
      },
      graph: format => this.write(view, question, format),
      picture: () => photograph(view, this.charts.photograph() ?? this.map?.photograph()),
    });
  }

  private async write(
    view: View,
    question: Question,
    format: WriteFormat,
  ): Promise<Blob | undefined> {
    const outcome = await this.engine.run(
      {job: 'save', input: {...question, format}},
      showProgress,
    );
    showProgress();
    const {output, trouble} = outcome ?? {};
    const losses = output?.losses.map(loss => `The saved file ${loss}.`) ?? [];
    if (view.standing)
      losses.push(`The marks are ${view.standing}. Opened here, the file shows the best solution.`);
    showNotices('action', ...(trouble ? [`Nothing was saved. ${explain(view, trouble)}`] : losses));
    return output?.file;
  }
}
