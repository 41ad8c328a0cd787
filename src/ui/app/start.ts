import { loadPlotly } from '../plot/plotly.ts';
import { runCache } from '../state/runs.ts';
import { startKeepingRecords } from '../features/measured/store.ts';
import { addressParameters } from '../state/address.ts';
import { attempt } from '../state/attempt.ts';
import { LINK_PARAMETERS } from '../workspace/linkParameters.ts';
import { followLink } from '../workspace/links.ts';
import { listenForDrops, listenForPastes, listenForShortcuts } from './listeners.ts';
import { startSaving, suspendSaving } from '../workspace/saving.ts';

const QUIET_CHECK_MS = 500;
const MOST_QUIET_CHECKS = 10;

/** The rest of the site is fetched only once the first screen has been drawn and solved. */
async function cacheSiteWhenQuiet() {
  await loadPlotly();
  for (let check = 0; check < MOST_QUIET_CHECKS; check++) {
    await new Promise((resolve) => setTimeout(resolve, QUIET_CHECK_MS));
    if (runCache.held().every(({ state }) => state !== 'running')) break;
  }
  await (await import('./offline.ts')).workOffline();
}

function isGuest(): boolean {
  const parameters = addressParameters();
  return Object.entries(LINK_PARAMETERS).some(([name, { guest }]) => guest && parameters.has(name));
}

/** Settles which column the page opens on: the link's, or else the last one. It never rejects. */
export function startKeeping(): Promise<void> {
  const follow = () => attempt('The link could not be opened', () => followLink(location.hash));
  const guest = isGuest();
  if (guest) suspendSaving();
  else startSaving();
  if (!guest) void attempt('The measured record could not be opened', startKeepingRecords);
  listenForDrops();
  listenForPastes();
  listenForShortcuts();
  addEventListener('hashchange', () => (isGuest() === guest ? void follow() : location.reload()));
  // Where service workers are missing or refused, as on plain http, the studio simply needs its network.
  if (import.meta.env.PROD && !guest)
    addEventListener('load', () => void cacheSiteWhenQuiet().catch(() => {}));
  return follow();
}
