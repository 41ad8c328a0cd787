import type { Feature } from '../../state/feature.ts';
import { followLink } from '../../workspace/links.ts';
import { openModelFiles } from '../../workspace/modelFiles.ts';
import { FileItems } from './FileItems.tsx';
import './files.css';
import { HistoryButtons } from './HistoryButtons.tsx';

export const files: Feature = {
  slots: { header: HistoryButtons, fileMenu: FileItems },
  openers: [
    {
      what: 'model files',
      extensions: ['.json'],
      recognizes: (text) => /^\s*\{/.test(text),
      open: openModelFiles,
    },
    {
      what: 'share links',
      extensions: [],
      recognizes: (text) => /^\s*https?:\/\/[^\s#]+#/.test(text),
      open: ([{ text }]) => followLink(text.slice(text.indexOf('#')).trim()),
    },
  ],
};
