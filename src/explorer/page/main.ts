/** Opens the file that the page was made with, and others as they come. */
import {LIMITS} from '../../io/limits.js';
import {count} from '../../words/text.js';
import {choiceOf, needsSides} from '../choice.js';
import type {Contents} from '../contents.js';
import type {Dataset, Source} from '../protocol.js';
import {findVariant} from '../variants.js';
import {byId} from './dom.js';
import {Engine} from './engine.js';
import {onFile, showDataset} from './header.js';
import {ReadingDialog} from './reading/dialog.js';
import {describeReading} from './reading/settings.js';
import {begin, resume, type Session} from './session.js';
import {showNotices, showProgress} from './status.js';
import {unpack} from './unpack.js';
import {Workbench} from './workbench.js';

const contents = JSON.parse(byId('contents').textContent) as Contents;
const [script, file, nodeTable, result] = await Promise.all(
  [byId('engine').textContent, contents.file, contents.nodeTable, contents.result].map(packed =>
    packed === undefined ? undefined : unpack(packed),
  ),
);
const {fileName, nodeTableName = '', reading, purpose} = contents;
const first = {
  name: fileName,
  file: file as Blob,
  nodeTable: nodeTable && new File([nodeTable], nodeTableName),
  reading,
  purpose,
};
const engine = new Engine(script as Blob);
const workbench = new Workbench(engine, open);
const dialog = new ReadingDialog(engine, open);

/** The last session of each file, by its name, and that of the page's own file. */
const sessions = new Map<string, Session>();
let home: Session | undefined;
let current: Session | undefined;
let opening: AbortController | undefined;
let lastId = 0;

function asMade(source: Source, dataset: Dataset): Session {
  const keys = new Set(contents.excluded);
  const excluded = new Set(dataset.edgeKeys.flatMap((key, edge) => (keys.has(key) ? edge : [])));
  return {source, dataset, choice: choiceOf(contents.solver, contents.options, dataset), excluded};
}

/** With what the reader should know of where its choices came from. */
function sessionFor(source: Source, dataset: Dataset): [Session, notice?: string] {
  if (source.file === first.file)
    return home ? [resume(home, source, dataset)] : [asMade(source, dataset), contents.notice];
  const earlier = sessions.get(source.name);
  if (earlier?.source.file === source.file) return [resume(earlier, source, dataset)];
  if (earlier && !dataset.saved?.question) {
    const session = resume(earlier, source, dataset);
    const exclusions =
      session.excluded.size > 0 ? ` and ${count(session.excluded.size, 'exclusion')}` : '';
    return [session, `Kept from the last ${source.name}: the question${exclusions}.`];
  }
  const {words, task} = findVariant(contents.solver);
  const session = begin(
    source,
    dataset,
    current?.choice ?? {tab: words.subcommand, sense: task.sense},
  );
  const isPartial = dataset.saved && !dataset.saved.question;
  return [session, isPartial ? 'This file holds its exclusions, but not its question.' : undefined];
}

/** A file that can't be read leaves the last one open. It may be read as its `namesake` was. */
async function open(wanted: Omit<Source, 'id'>, namesake?: Source, kept?: string): Promise<void> {
  opening?.abort();
  const {signal} = (opening = new AbortController());
  const source = {...wanted, id: ++lastId};
  dialog.close();
  showProgress({stage: `Reading ${source.name}`});
  const outcome = await engine.run({job: 'open', input: source}, showProgress, signal);
  if (!outcome) return;

  showProgress();
  const settings = namesake && describeReading(namesake);
  if (outcome.trouble && settings) {
    const {reading, nodeTable} = namesake;
    return open(
      {...wanted, reading, nodeTable},
      undefined,
      `Read as the last ${source.name} was. ${settings}.`,
    );
  }
  if (outcome.trouble) return dialog.ask(source, outcome.trouble);

  const [session, notice] = sessionFor(source, outcome.output);
  sessions.set(source.name, (current = session));
  if (source.file === first.file) home = session;
  showDataset(source, session.dataset);
  showNotices('file', ...[kept ?? [], notice ?? []].flat(), ...session.dataset.notices);
  byId('go-back').hidden = session === home;
  workbench.open(session, source.id === 1 ? result : undefined);
}

/** A file on disk may change, and a handle to it then fails, so its bytes are copied first. */
async function openDropped(dropped: File): Promise<void> {
  const {name} = dropped;
  showProgress({stage: `Reading ${name}`});
  // One byte past the limit is enough for the reader to refuse it.
  const bytes = await dropped
    .slice(0, LIMITS.bytes + 1)
    .arrayBuffer()
    .catch(() => undefined);
  if (bytes) {
    const earlier = sessions.get(name);
    const choice = earlier?.choice ?? (current && {...current.choice, settings: {}});
    const purpose = {needsSides: choice && needsSides(choice)};
    return open({reading: {}, purpose, name, file: new Blob([bytes])}, earlier?.source);
  }
  showProgress();
  showNotices('action', `${name} can't be opened as a file.`);
}

onFile(openDropped);
byId('go-back').textContent = `Back to ${first.name}`;
byId('go-back').onclick = () => open(home?.source ?? first);
byId('read-again').onclick = () => current && dialog.ask(current.source);
byId('show-licences').onclick = () => byId<HTMLDialogElement>('licences').showModal();
open(first);
