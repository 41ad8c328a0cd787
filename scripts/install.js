// Installs the locked dependencies unless they are there already, so that one command works in a fresh clone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

// npm also prepares the package at the end of its own installs, which must not be done over again.
if (process.argv.includes('--if-missing') && existsSync('node_modules/vite')) process.exit();

const stamp = 'node_modules/.lock-hash';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  // The flags undo those that `npm pack --dry-run` or a global install pass down.
  execSync('npm ci --include=dev --ignore-scripts --no-dry-run --no-global', { stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, wanted);
}
