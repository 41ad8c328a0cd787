import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where `.ci/run` installs conda-forge's build. */
const INSTALLED = fileURLToPath(new URL('../.opensees/bin', import.meta.url));

const findIn = (folders, name) =>
  folders
    .flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)])
    .find((path) => existsSync(path));

/**
 * The `OpenSees` program, and the Python beside it if that has `import opensees`. Undefined if the machine has none.
 * OPENSEES_PATH names the program; otherwise the installed copy is tried, and then PATH.
 */
export function findOpenSees() {
  const chosen = process.env.OPENSEES_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`OPENSEES_PATH is ${chosen}, but there is no such file.`);
  const program = chosen || findIn([INSTALLED, ...(process.env.PATH ?? '').split(delimiter)], 'OpenSees');
  if (!program) return undefined;
  const folder = dirname(program);
  return {
    program,
    python: existsSync(join(folder, 'opensees.so')) ? findIn([folder], 'python') : undefined,
  };
}
