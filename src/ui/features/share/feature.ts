import { changeAddress } from '../../state/address.ts';
import type { Feature } from '../../state/feature.ts';
import { setView } from '../../state/view.ts';
import { Assignment } from './Assignment.tsx';
import { EmbedItem, ShareButton } from './ShareControls.tsx';

export const share: Feature = {
  slots: { banner: Assignment, header: ShareButton, fileMenu: EmbedItem },
  linkParameters: {
    embed: {},
    present: { apply: () => setView({ presenting: true }) },
    title: { apply: (title) => changeAddress({ title }) },
    question: { apply: (question) => changeAddress({ question }) },
  },
};
