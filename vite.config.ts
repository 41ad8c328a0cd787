import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licenses } from './scripts/licenses/plugin.ts';
import { offline } from './scripts/offline.ts';
import { preloadPlotly } from './scripts/preload-plotly.ts';
import { slimPlotly } from './scripts/slim-plotly.ts';

const { collector, writer } = licenses();

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react(), slimPlotly(), preloadPlotly(), writer, offline()],
  // Plotly's dependencies expect Node's name for it.
  define: { global: 'globalThis' },
  worker: { format: 'es', plugins: () => [collector()] },
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 900 },
});
