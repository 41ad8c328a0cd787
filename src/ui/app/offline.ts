import { Workbox } from 'workbox-window';
import { notify } from '../state/notices.ts';

/** Whether the server still offers the release that this page runs. A script's name changes with its content. */
async function isLatest(): Promise<boolean> {
  const script = document.querySelector('script[type=module]')!.getAttribute('src')!;
  const response = await fetch('./', { cache: 'no-cache' });
  if (!response.ok) throw new Error(response.statusText);
  return (await response.text()).includes(script);
}

/** A new release waits while an old page is open, because that page may still need its own files. */
export async function workOffline() {
  const worker = new Workbox('sw.js');
  const reload = async () => {
    if (!(await navigator.serviceWorker.getRegistration())?.waiting) return location.reload();
    worker.addEventListener('controlling', () => location.reload());
    worker.messageSkipWaiting();
  };
  const settle = async () => {
    if (await isLatest()) return worker.messageSkipWaiting();
    const action = { label: 'Reload', run: () => void reload() };
    notify({ tone: 'info', message: 'A new release of the studio is ready.', action });
  };
  // Without a network both of these fail, and the next time will do.
  const check = () => void settle().catch(() => {});
  const update = () => void (document.hidden || worker.update().catch(() => {}));
  worker.addEventListener('waiting', check);
  worker.addEventListener('controlling', check);
  await worker.register({ immediate: true });
  document.addEventListener('visibilitychange', update);
  addEventListener('online', update);
}
