import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { serving, workFolder } from '../support/cli.js';
import { drawnWith } from '../support/drawn.js';
import { readFixture } from '../support/fixtures.js';
import { pythonScript } from '../support/python.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const INSTALL_MS = 900_000;
const { folder, write } = workFolder();
const source = join(folder, 'source');
const shell = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

// Packing builds again, so it is done on a copy, away from the tests that read dist.
beforeAll(() => {
  for (const name of readdirSync(ROOT).filter((own) => !['node_modules', 'dist', '.git'].includes(own))) {
    cpSync(join(ROOT, name), join(source, name), { recursive: true });
  }
  const git = 'git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  shell(`git init -q && git add -A && ${git} commit -qm source`, source);
}, INSTALL_MS);

const packed = () => {
  shell('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit && npm pack', source);
  return join(
    source,
    readdirSync(source).find((name) => name.endsWith('.tgz')),
  );
};

const snippets = ['README.md', 'docs/reference/library.md'].flatMap((page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/```js\n(.*?)```/gs)].map(([, code], i) => [
    page,
    i,
    code,
  ]),
);

describe.each([
  ['npm pack', 'packed', packed],
  ['a git URL', 'cloned', () => `git+${pathToFileURL(source)}`],
])('installed from %s', (_, name, address) => {
  const project = join(folder, name);
  beforeAll(() => {
    write(`${name}/package.json`, '{ "type": "module" }');
    write(`${name}/column.json`, JSON.stringify(readFixture('columns/nonlocal-4-elements.model.json')));
    shell(`npm install --prefer-offline --no-audit "${address()}"`, project);
  }, INSTALL_MS);

  test('the command runs a model', () => {
    expect(shell('npx --no pushover-studio run column.json', project)).toMatch(/Status +completed/);
  });

  test('the command runs a study, an assessment and a Python script', () => {
    write(`${name}/drawn.json`, JSON.stringify(drawnWith()));
    write(`${name}/column.py`, pythonScript());
    const cli = (words) => shell(`npx --no pushover-studio ${words}`, project);
    expect(cli('study column.json')).toContain('The answer depends on the mesh');
    expect(cli('assess drawn.json')).toContain('Fails in');
    expect(JSON.parse(cli('import column.py')).format).toBe('pushover-studio/model');
  });

  test('the command serves the studio', async () => {
    const site = await serving(join(project, 'node_modules/column-pushover-studio/dist/cli.js'));
    const [, script] = /src="(.*?\.js)"/.exec(await (await fetch(site)).text());
    expect((await fetch(new URL(script, site))).headers.get('content-type')).toMatch(/javascript/);
  });

  test.each(snippets)('the program in %s (%i) runs, and prints numbers', (_page, _i, code) => {
    write(`${name}/snippet.js`, code);
    const output = shell('node snippet.js', project);
    expect(output).toMatch(/\d/);
    expect(output).not.toMatch(/NaN|undefined/);
  });

  test('the types check a program, with no DOM', () => {
    write(
      `${name}/typed.ts`,
      `import { parseModel, runPushover, type Result } from 'column-pushover-studio';
      const result: Result = runPushover(parseModel('{}'));
      export const force: number = result.force[0];
      // @ts-expect-error A result has no such field.
      result.torque;`,
    );
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    expect(shell(`"${tsc}" --noEmit --strict --module nodenext --lib es2023 typed.ts`, project)).toBe('');
  });
});
