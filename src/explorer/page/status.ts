/** What the worker is doing, and what the reader should know about the file. */
import type {Progress} from '../protocol.js';
import {byId, element} from './dom.js';

export function showProgress(progress?: Progress): void {
  byId('progress').hidden = !progress;
  if (!progress) return;
  byId('activity').textContent = `${progress.stage}…`;
  if (progress.share === undefined) byId('share').removeAttribute('value');
  else byId<HTMLProgressElement>('share').value = progress.share;
}

export function showNotices(notices: string[]): void {
  byId('notices').hidden = notices.length === 0;
  byId('notice-list').replaceChildren(...notices.map(notice => element('li', '', notice)));
  byId('dismiss').onclick = () => showNotices([]);
}
