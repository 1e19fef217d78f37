/** The ways to judge a solution, and the words for each. */
import type {Sense} from '../model/settings.js';

export interface Measure {
  label: string;
  /** The controls for what is above the line and below it. `null` there counts the edges. */
  above: string;
  below?: string | null;
  /** `weight` is what the problem calls its one weight. */
  title(sense: Sense, noun: string, weight: string): string;
  /** `best` is "least" or "greatest". */
  question(subject: string, best: string, above: string, below: string): string;
}

const quotient: Measure['question'] = (subject, best, above, below) =>
  `The ${subject} with the ${best} ${above} over ${below}.`;

export const MEASURES: Record<string, Measure> = {
  ratio: {
    label: 'Ratio',
    above: 'getEdgeNumerator',
    below: 'getEdgeDenominator',
    title: (sense, noun) => `${sense} ratio ${noun}`,
    question: quotient,
  },
  weight: {
    label: 'Total',
    above: 'getEdgeWeight',
    title: (sense, noun, weight) => `${sense} ${weight} ${noun}`,
    question: (subject, best, above) => `The ${subject} with the ${best} ${above}.`,
  },
  mean: {
    label: 'Mean',
    above: 'getEdgeWeight',
    below: null,
    title: (sense, noun) => `${sense} mean ${noun}`,
    question: quotient,
  },
  negative: {
    label: 'Negative',
    above: 'getEdgeWeight',
    title: (_, noun) => noun,
    question: (subject, _, above) => `Any ${subject} with a negative ${above}.`,
  },
  product: {
    label: 'Product',
    above: 'getEdgeRate',
    title: (_, noun) => noun,
    question: subject => `The ${subject} that gains most for each trade.`,
  },
  amount: {
    label: 'Amount',
    above: 'getEdgeCapacity',
    title: (_, noun) => noun,
    question: subject => `The ${subject} that ships the most from one end to the other.`,
  },
  capacity: {
    label: 'Capacity',
    above: 'getEdgeCapacity',
    title: (_, noun) => noun,
    question: (subject, best, above) =>
      `The ${subject} between the ends with the ${best} ${above}.`,
  },
  density: {
    label: 'Density',
    above: 'innerWeight',
    below: 'getNodeWeight',
    title: (_, noun) => noun,
    question: quotient,
  },
};
