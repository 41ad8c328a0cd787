// Writes licenses.txt: the notice of every package that the site serves some of.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RULE = '='.repeat(100);

/** Their code or files reach the site without being imported: helpers of the bundler, the service worker, the font and Python. */
const UNIMPORTED = [
  'vite',
  'rolldown',
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
  '@fontsource-variable/inter',
  'pyodide',
];

const read = (...path: string[]) => readFileSync(join(...path), 'utf8').trim();

function packageFolder(moduleId: string): string | undefined {
  return /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(moduleId.replaceAll('\\', '/'))?.[1];
}

function noticeOf(folder: string): string {
  const { name, version, license, author, homepage } = JSON.parse(read(folder, 'package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
  // Vite's file goes on to list what its own command bundles.
  const texts = files.map((file) => read(folder, file).split('\n# Licenses of bundled dependencies')[0]);
  if (name === 'pyodide') texts.push(read(ROOT, 'scripts/licenses/pyodide.txt'));
  if (texts.length === 0) {
    if (typeof license !== 'string') throw new Error(`${name} is bundled, but names no license.`);
    const holder = author?.name ?? author ?? 'its contributors';
    texts.push(
      `Copyright (c) ${holder}. The package has no license file; the terms are at https://spdx.org/licenses/${license}.html`,
    );
  }
  return [`${name} ${version}`, [license, homepage].filter(Boolean).join(', '), '', ...texts].join('\n');
}

/** Each worker is a build of its own, which ends before the page's does, and needs a `collector` of its own. */
export function licenses() {
  const folders = new Set(UNIMPORTED.map((name) => join(ROOT, 'node_modules', name)));
  const collector = (): Plugin => ({
    name: 'collect-licenses',
    renderChunk(_, { moduleIds }) {
      for (const folder of moduleIds.map(packageFolder)) if (folder) folders.add(folder);
    },
  });
  const writer: Plugin = {
    ...collector(),
    name: 'write-licenses',
    generateBundle() {
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      const own = `Column Pushover Studio\n\n${read(ROOT, 'LICENSE')}\n\nThe site includes the following software of others.`;
      // Without the mark, a host that names no character set garbles the names.
      const source = `\uFEFF${[own, ...notices].join(`\n\n${RULE}\n`)}\n`;
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source });
    },
  };
  return { collector, writer };
}
