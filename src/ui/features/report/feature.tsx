import { Printer } from 'lucide-react';
import { lazy } from 'react';
import { MenuItem, MenuSeparator } from '../../controls/Menu.tsx';
import { openDialog } from '../../state/dialog.ts';
import type { Feature } from '../../state/feature.ts';

const ReportDialog = lazy(() => import('./ReportDialog.tsx'));

function ReportItem() {
  return (
    <>
      <MenuSeparator />
      <MenuItem
        icon={Printer}
        note="The study on one page, with its link"
        onSelect={() => openDialog(<ReportDialog />)}
      >
        Print a report…
      </MenuItem>
    </>
  );
}

export const report: Feature = { slots: { fileMenu: ReportItem } };
