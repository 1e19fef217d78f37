/** Words what the reader guessed, with the command's flags for its options. */
import {dashed} from '../arguments/options.js';
import {show} from '../errors.js';
import type {Notice} from './draft.js';
import type {Remedy} from './faults.js';

/** The options that make sense only together. */
const COMPANIONS: Record<string, string> = {source: 'target', labelRows: 'labelColumns'};

/** The flags that would settle something. Any one will do, or any two companions. */
export function offer({remedies = [], choices}: Remedy, flagFor = dashed): string {
  const wording = (option: string): string => {
    const values = option === 'source' || option === 'target' ? undefined : choices?.[option];
    const shown = values?.map(value => (/^[\w-]+$/.test(value) ? value : show(value)));
    return flagFor(option) + (shown ? ` to ${shown.join(' or ')}` : '');
  };
  return remedies
    .map((option, index) => {
      const joint = COMPANIONS[remedies[index - 1]] === option ? ' and ' : ', or ';
      return (index > 0 ? joint : '') + wording(option);
    })
    .join('');
}

export function warningOf(notice: Notice): string {
  return notice.message + (notice.remedies ? ` If that is wrong, set ${offer(notice)}.` : '');
}
