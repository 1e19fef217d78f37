/** What the command line chose. run.js fills it in before any section runs. */
export const settings = {
  rows: /(?:)/,
  seeds: undefined,
  baseline: undefined,
  peers: true,
  details: false,
};

/** Whether `--rows` keeps the row with this label. */
export const picked = label => settings.rows.test(label);

/** The seeds 1, 2 and so on: as many as `--seeds` says, or else `count`. */
export const seeds = count => Array.from({length: settings.seeds ?? count}, (_, i) => i + 1);

/** Our build and, under `--baseline`, the other one, each with what it adds to a row's label. */
export const builds = () => [
  {suffix: ''},
  ...(settings.baseline ? [{suffix: ' (baseline)', build: settings.baseline}] : []),
];
