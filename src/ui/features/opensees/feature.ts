import type { Feature } from '../../state/feature.ts';
import { OpenSeesItems } from './OpenSeesItems.tsx';
import { looksLikeScript } from './store.ts';

export const opensees: Feature = {
  slots: { fileMenu: OpenSeesItems },
  openers: [
    {
      what: 'OpenSees scripts',
      extensions: ['.tcl', '.ops', '.py', '.ipynb'],
      recognizes: looksLikeScript,
      takesCompanions: true,
      open: async (files) => (await import('./open.tsx')).openScripts(files),
    },
  ],
};
