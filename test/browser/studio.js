import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchStudio } from './harness.js';

/** Call it at the top of a test file. A test fails if a page that it opened still has `errors` at its end. */
export function studioForTests() {
  let studio;
  const visits = [];
  beforeAll(async () => {
    studio = await launchStudio();
  });
  afterEach(async () => {
    const errors = visits.splice(0).flatMap((visit) => visit.errors);
    await studio.closePages();
    expect(errors).toEqual([]);
  });
  afterAll(() => studio?.close());
  return async (options) => {
    // Storing the site for offline use takes a second, and has its own tests.
    const visit = await studio.open({ serviceWorkers: 'block', ...options });
    visits.push(visit);
    return { ...visit, url: studio.url };
  };
}
