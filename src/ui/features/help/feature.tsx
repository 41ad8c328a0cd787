import { CircleHelp } from 'lucide-react';
import { lazy } from 'react';
import { IconButton } from '../../controls/Button.tsx';
import { openDialog } from '../../state/dialog.ts';
import type { Feature } from '../../state/feature.ts';

const HelpDialog = lazy(() => import('./HelpDialog.tsx'));

function HelpButton() {
  return <IconButton label="Help" icon={CircleHelp} onClick={() => openDialog(<HelpDialog />)} />;
}

export const help: Feature = { slots: { header: HelpButton } };
