import { Download } from 'lucide-react';
import { lazy } from 'react';
import { MenuItem } from '../../controls/Menu.tsx';
import { openDialog } from '../../state/dialog.ts';
import type { Feature } from '../../state/feature.ts';

const ExportDialog = lazy(() => import('./ExportDialog.tsx'));

function ExportItem() {
  return (
    <MenuItem icon={Download} note="CSV, SVG and PNG" onSelect={() => openDialog(<ExportDialog />)}>
      Export results…
    </MenuItem>
  );
}

export const exporting: Feature = { slots: { fileMenu: ExportItem } };
