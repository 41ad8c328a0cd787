import { defineConfig } from 'vitest/config';

/** These need the build, Python or OpenSees, or solve columns by the hundred. */
const SLOW = [
  'test/cli/**/*.test.js',
  'test/released.test.js',
  'test/engine/{robustness,general-column-opensees}.test.js',
  'test/io/opensees/{differential,export-runs,fuzz,python}.test.js',
];
const BROWSER = ['test/browser/**/*.test.js'];
const PACKAGE = ['test/package/install.test.js'];

const project = (name: string, include: string[], more = {}) => ({
  test: { name, include, testTimeout: 120_000, hookTimeout: 120_000, ...more },
});

export default defineConfig({
  test: {
    // The default leaves one of two cores idle, and a browser for each of many cores would starve the others.
    maxWorkers: 2,
    projects: [
      project('quick', ['test/**/*.test.js'], { exclude: [...SLOW, ...BROWSER, ...PACKAGE] }),
      project('slow', SLOW),
      project('browser', BROWSER, { expect: { poll: { timeout: 30_000 } } }),
      project('package', PACKAGE),
    ],
  },
});
