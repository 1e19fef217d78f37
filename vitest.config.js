import {defineConfig} from 'vitest/config';

const timeouts = {testTimeout: 120_000, hookTimeout: 120_000};

/** The long comparisons with enumeration, and the large instances. */
const SWEEPS = 'test/**/*{enumeration,large}.test.js';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'node',
          include: ['test/**/*.test.js'],
          exclude: ['test/browser', SWEEPS],
          ...timeouts,
        },
      },
      {test: {name: 'sweeps', include: [SWEEPS], ...timeouts}},
      {
        test: {
          name: 'browser',
          include: ['test/browser/*.test.js'],
          fileParallelism: false,
          ...timeouts,
        },
      },
    ],
  },
});
