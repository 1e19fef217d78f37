/** What the worker is doing, and what the reader should know about the file. */
import type {Check, Progress} from '../protocol.js';
import {byId, element} from './dom.js';

export function showProgress(progress?: Progress): void {
  byId('progress').hidden = !progress;
  if (!progress) return;
  byId('activity').textContent = `${progress.stage}…`;
  if (progress.share === undefined) byId('share').removeAttribute('value');
  else byId<HTMLProgressElement>('share').value = progress.share;
}

/** Those about the file stay until another is opened. Those about an action go with the next question. */
const notices: Record<'file' | 'action', (string | Check)[]> = {file: [], action: []};

function itemOf(notice: string | Check): HTMLElement {
  const {sentence, command}: Check = typeof notice === 'string' ? {sentence: notice} : notice;
  return element('li', '', sentence, ...(command ? [' ', element('code', '', command)] : []));
}

export function showNotices(about: keyof typeof notices, ...news: (string | Check)[]): void {
  notices[about] = news;
  const all = [...notices.action, ...notices.file];
  byId('notices').hidden = all.length === 0;
  byId('notice-list').replaceChildren(...all.map(itemOf));
  byId('dismiss').onclick = () => (['file', 'action'] as const).forEach(kind => showNotices(kind));
}
