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

export interface View extends Posed, Answer {
  /** What the solution is, where it is not the best one. */
  standing?: string;
}
