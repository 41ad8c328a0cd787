import { cpus } from 'node:os';
import { benchEngine } from './engine.ts';
import { benchSite } from './site.ts';

const PARTS = { engine: benchEngine, site: benchSite };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in PARTS));
if (unknown) throw new Error(`The benchmark's parts are "engine" and "site", not "${unknown}".`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const [name, bench] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log();
  await bench();
}
