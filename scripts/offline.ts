// The service worker. src/ui/app/offline.ts registers it, and decides when a new release takes over.
import { VitePWA } from 'vite-plugin-pwa';

export function offline() {
  return VitePWA({
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Column Pushover Studio',
      short_name: 'Pushover',
      theme_color: '#171a21',
      background_color: '#f4f5f7',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    workbox: {
      globPatterns: ['**/*.{html,js,css,svg,woff2,txt}'],
      // Python is large, and is fetched only for a script that needs it. Pyodide's own files match no pattern above.
      globIgnores: ['**/python.worker*'],
      inlineWorkboxRuntime: true,
      importScripts: ['sw-activate.js'],
      // So that the page of the first visit can already load its other views offline.
      clientsClaim: true,
      // The page itself comes from the network when there is one, so a visit never opens an old release.
      navigateFallback: null,
      directoryIndex: null,
      runtimeCaching: [
        {
          urlPattern: ({ request, url }) => request.mode === 'navigate' && url.pathname.endsWith('/'),
          handler: 'NetworkOnly',
          options: {
            precacheFallback: { fallbackURL: 'index.html' },
            plugins: [
              {
                // A network that hangs counts as none.
                requestWillFetch: async ({ request }) =>
                  new Request(request, { cache: 'no-cache', signal: AbortSignal.timeout(4000) }),
                // So does a host that is down or overloaded.
                fetchDidSucceed: async ({ response }) => {
                  if (response.status >= 500 || response.status === 429) throw new Error(response.statusText);
                  return response;
                },
              },
            ],
          },
        },
        {
          // A tab of a release that is still waiting finds its files in what that release has cached.
          urlPattern: ({ url, sameOrigin }) => sameOrigin && url.pathname.includes('/assets/'),
          handler: async ({ request }) =>
            (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
        },
      ],
    },
  });
}
