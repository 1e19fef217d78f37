/** The ways to judge a solution, and the words for each. */

export interface Measure {
  label: string;
  /** The controls for what is above the line and below it. `null` there counts the edges. */
  above: string;
  below?: string | null;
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
    question: quotient,
  },
  weight: {
    label: 'Total',
    above: 'getEdgeWeight',
    question: (subject, best, above) => `The ${subject} with the ${best} ${above}.`,
  },
  mean: {
    label: 'Mean',
    above: 'getEdgeWeight',
    below: null,
    question: quotient,
  },
  negative: {
    label: 'Negative',
    above: 'getEdgeWeight',
    question: (subject, _, above) => `Any ${subject} with a negative ${above}.`,
  },
  product: {
    label: 'Product',
    above: 'getEdgeRate',
    question: subject => `The ${subject} that gains most for each trade.`,
  },
  amount: {
    label: 'Amount',
    above: 'getEdgeCapacity',
    question: subject => `The ${subject} that ships the most from one end to the other.`,
  },
  capacity: {
    label: 'Capacity',
    above: 'getEdgeCapacity',
    question: (subject, best, above) =>
      `The ${subject} between the ends with the ${best} ${above}.`,
  },
  length: {
    label: 'Length',
    above: 'getNodeDuration',
    question: subject => `The ${subject} that sets the earliest end.`,
  },
  density: {
    label: 'Density',
    above: 'innerWeight',
    below: 'getNodeWeight',
    question: quotient,
  },
};
