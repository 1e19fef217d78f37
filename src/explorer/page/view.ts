import type {Settings} from '../../words/words.js';
import type {Answer, Dataset} from '../protocol.js';
import type {Variant} from '../variants.js';

/** A question, as the map and the panel need it. */
export interface Posed {
  dataset: Dataset;
  variant: Variant;
  /** Only those in force. */
  settings: Settings;
  excluded: ReadonlySet<number>;
}

export type View = Posed & Answer;
