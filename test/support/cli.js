import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, onTestFinished } from 'vitest';

export const BUILT = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** A folder that lasts for one test file, and the built command line, run inside it. */
export function workFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'pushover-'));
  afterAll(() => rmSync(folder, { recursive: true }), 120_000);
  return {
    folder,
    write(name, content) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
      return name;
    },
    cli: (...words) =>
      spawnSync(process.execPath, [BUILT, ...words], { cwd: folder, encoding: 'utf8', maxBuffer: 1e9 }),
  };
}

/** Serves until the test ends, and gives the address that was printed. */
export async function serving(program = BUILT) {
  const server = spawn(process.execPath, [program, '--port', '0']);
  onTestFinished(() => void server.kill());
  const [output] = await once(server.stdout, 'data');
  return /http:\S+/.exec(output)[0];
}
