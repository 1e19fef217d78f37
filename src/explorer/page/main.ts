/** Opens the file that the page was made with, and others as they come. */
import {LIMITS} from '../../io/limits.js';
import {choiceOf, firstChoice, needsSides} from '../choice.js';
import type {Contents} from '../contents.js';

import type {Dataset, Source} from '../protocol.js';
import {findVariant} from '../variants.js';
import {byId} from './dom.js';
import {Engine} from './engine.js';
import {onFile, showDataset} from './header.js';
import {askHowToRead, closeReading} from './reading.js';
import {resume, type Session} from './session.js';
import {showNotices, showProgress} from './status.js';
import {unpack} from './unpack.js';
import {Workbench} from './workbench.js';

const contents = JSON.parse(byId('contents').textContent) as Contents;
const [script, file, nodeTable, result] = await Promise.all(
  [byId('engine').textContent, contents.file, contents.nodeTable, contents.result].map(packed =>
    packed === undefined ? undefined : unpack(packed),
  ),
);
const {fileName, reading, purpose} = contents;
const first = {name: fileName, file: file as Blob, nodeTable, reading, purpose};
const engine = new Engine(script as Blob);
const workbench = new Workbench(engine, open);

/** The last session of each file, by its name. */
const sessions = new Map<string, Session>();
let current: Session | undefined;
let opening: AbortController | undefined;
let lastId = 0;

function sessionFor(source: Source, dataset: Dataset): Session {
  const earlier = sessions.get(source.name);
  if (earlier) return resume(earlier, source, dataset);
  const {words, task} = findVariant(contents.solver);
  const choice =
    source.file === first.file
      ? choiceOf(contents.solver, contents.options, dataset)
      : firstChoice(
          dataset,
          current?.choice.tab ?? words.subcommand,
          current?.choice.sense ?? task.sense,
        );
  return {source, dataset, choice, excluded: new Set()};
}

/** A file that can't be read leaves the last one open. */
async function open(wanted: Omit<Source, 'id'>): Promise<void> {
  opening?.abort();
  const {signal} = (opening = new AbortController());
  const source = {...wanted, id: ++lastId};
  closeReading();
  showProgress({stage: `Reading ${source.name}`});
  const outcome = await engine.run({job: 'open', input: source}, showProgress, signal);
  if (!outcome) return;

  showProgress();
  if (outcome.trouble) return askHowToRead(source, outcome.trouble, open);

  const isAsMade = source.id === 1;
  current = sessionFor(source, outcome.output);
  sessions.set(source.name, current);
  showDataset(source, current.dataset);
  showNotices([
    ...(isAsMade && contents.notice ? [contents.notice] : []),
    ...current.dataset.notices,
  ]);
  byId('go-back').hidden = source.file === first.file;
  workbench.open(current, isAsMade ? result : undefined);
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
    return open({reading: {}, ...earlier?.source, purpose, name, file: new Blob([bytes])});
  }
  showProgress();
  showNotices([`${name} can't be opened as a file.`]);
}

onFile(openDropped);
byId('go-back').textContent = `Back to ${first.name}`;
byId('go-back').onclick = () =>
  open({...first, purpose: sessions.get(first.name)?.source.purpose ?? purpose});
byId('read-again').onclick = () => current && askHowToRead(current.source, undefined, open);
byId('show-licences').onclick = () => byId<HTMLDialogElement>('licences').showModal();
open(first);
