import { expect, test } from 'vitest';
import { LESSONS } from '../../src/ui/features/lessons/course/index.ts';
import { enter, seriousViolations, settled } from './harness.js';
import { studioForTests } from './studio.js';

const open = studioForTests();

const button = (page, name) => page.getByRole('button', { name, exact: true });
const heading = (page, name) => page.getByRole('heading', { name, exact: true, level: 2 });
const axialLoad = (page) => page.getByRole('textbox', { name: /^Axial load/ });
const outcome = (page) => page.getByRole('region', { name: 'What happened' });
const told = async (page) => (await outcome(page).innerText()).replace(/\s+/g, ' ');

test.each(LESSONS.map((lesson) => [lesson.id, lesson]))(
  'every step of “%s” bears out its answer',
  async (id, lesson) => {
    const { page } = await open({ path: `#lesson=${id}` });
    for (const step of lesson.steps) {
      await heading(page, step.title).waitFor();
      expect(new URL(page.url()).hash).toBe(`#lesson=${id}&step=${step.id}`);
      await button(page, step.choices[step.answer]).click();
      await settled(page);
      expect(await outcome(page).count()).toBe(0);
      // Playing takes seconds, and the next test waits for it once.
      if (step.action.view?.playing) await page.getByRole('slider', { name: 'Loading step' }).press('End');
      else await button(page, 'Show me').click();
      await expect.poll(() => told(page)).toContain('As you predicted.');
      expect(await outcome(page).locator('[data-kind=holds]').count()).toBe(step.claims.length);
      await page.getByRole('button', { name: /^(Next|Finish)/ }).click();
    }
  },
);

test('a step is done by keyboard, and what it says follows what the student changes', async () => {
  const { page } = await open({ path: '#lesson=mesh' });
  const keys = async (...all) => {
    for (const key of all) await page.keyboard.press(key);
  };
  await heading(page, 'Refine the mesh').waitFor();
  await keys('Tab', 'Enter', 'Tab', 'Tab', 'ControlOrMeta+a');
  await page.keyboard.type('4 8 16\n');
  await expect
    .poll(() => told(page))
    .toMatch(/Not quite\..*1\.\d+%, with 4, 8 and 16 elements\. Strength converges/);

  await enter(page, 'Meshes', '16');
  await expect
    .poll(() => told(page))
    .toContain('Cannot judge: “The peak settles.” It takes 2 meshes or more.');
  expect(await told(page)).not.toMatch(/Not quite|Strength converges/);
  await enter(page, 'Meshes', '1 2');
  await expect.poll(() => told(page)).toContain('Not so here: “The peak settles.”');
  await button(page, 'Start the step again').click();
  await button(page, 'They differ from the start').waitFor();
  expect(await button(page, 'Undo').isDisabled()).toBe(true);

  await page.evaluate(() => (location.hash = '#lesson=localization&step=hinge'));
  await button(page, 'Into the lowest element alone').click();
  await button(page, 'Show me').click();
  await expect.poll(() => told(page)).toContain('As you predicted.');
});

test('the student’s own work outlasts leaving, a reload and a closed tab', async () => {
  const { page, context, url } = await open();
  await enter(page, 'Axial load', '1234');
  await page.getByRole('radio', { name: 'Table' }).check();
  const meddle = async (tab) => {
    await button(tab, 'One curve').click();
    await enter(tab, 'Axial load', '55');
  };
  const follow = () => page.evaluate(() => (location.hash = '#lesson=mesh&step=unload'));

  await follow();
  await meddle(page);
  await button(page, 'Leave the lesson').click();
  expect(await axialLoad(page).inputValue()).toBe('1234');
  expect(await page.getByRole('radio', { name: 'Table' }).isChecked()).toBe(true);
  expect(page.url()).toBe(url);
  await button(page, 'Undo').click();
  expect(await axialLoad(page).inputValue()).toBe('2112');
  await button(page, 'Redo').click();

  await page.getByRole('tab', { name: 'Lessons' }).click();
  await page.getByRole('link', { name: 'Remove the axial load' }).click();
  await meddle(page);
  await page.reload();
  await meddle(page);
  await page.close({ runBeforeUnload: true });

  const next = await context.newPage();
  await next.goto(url);
  await next.getByRole('tab', { name: 'Compare' }).click();
  expect(await axialLoad(next).inputValue()).toBe('1234');
});

test('opening another column ends the lesson, so that work on it is saved', async () => {
  const { page } = await open({ path: '#lesson=cures&step=energy' });
  await heading(page, 'Scale the softening').waitFor();
  await button(page, 'Examples').click();
  await page.getByRole('menuitem', { name: /^No axial load/ }).click();
  await enter(page, 'Axial load', '77');
  await page.reload();
  expect(await axialLoad(page).inputValue()).toBe('77');
});

test('a link to no step names the steps that there are', async () => {
  const { page } = await open({ path: '#lesson=cures&step=nine' });
  expect(await page.getByRole('alert').innerText()).toContain(
    'no step “nine”. There are: force-based, energy, curvature',
  );
  await axialLoad(page).waitFor();
});

test.each([
  ['light', { width: 390, height: 844 }],
  ['dark', { width: 1366, height: 768 }],
])('axe finds nothing serious in the list or in a step, in the %s theme', async (colorScheme, viewport) => {
  const { page } = await open({ path: '#lesson', colorScheme, viewport });
  await button(page, 'Start lesson 1').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await button(page, 'Start lesson 1').click();
  await button(page, 'They differ from the start').click();
  await button(page, 'Show me').click();
  await outcome(page).waitFor();
  await settled(page);
  await page.waitForFunction(() => document.getAnimations().length === 0);
  expect(await seriousViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
});
