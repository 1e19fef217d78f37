import {defineConfig} from 'vitest/config';

const timeouts = {testTimeout: 120_000, hookTimeout: 120_000};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: ['test/**/*.test.js'],
          exclude: ['test/browser'],
          ...timeouts,
        },
      },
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
