import type { Feature } from '../../state/feature.ts';
import { setView } from '../../state/view.ts';
import { EmbedItem, ShareButton } from './ShareControls.tsx';

export const share: Feature = {
  slots: { header: ShareButton, fileMenu: EmbedItem },
  linkParameters: { embed: {}, present: { apply: () => setView({ presenting: true }) } },
};
