// Part of the service worker. Activating deletes the old release's files, so no tab but the one that asks may be open.
async function activateIfAlone() {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(self.registration.scope)).length <= 1) await self.skipWaiting();
}

self.addEventListener('message', (event) => {
  if (event.data === 'activate-if-alone') event.waitUntil(activateIfAlone());
});
