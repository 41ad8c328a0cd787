import { Printer } from 'lucide-react';
import { lazy } from 'react';
import { Button } from '../../controls/Button.tsx';
import { MenuItem, MenuSeparator } from '../../controls/Menu.tsx';
import { openDialog } from '../../state/dialog.ts';
import type { Feature } from '../../state/feature.ts';

const ReportDialog = lazy(() => import('./ReportDialog.tsx'));
const openReport = () => openDialog(<ReportDialog />);

function ReportItem() {
  return (
    <>
      <MenuSeparator />
      <MenuItem icon={Printer} note="The assessment and the study, with their link" onSelect={openReport}>
        Print a report…
      </MenuItem>
    </>
  );
}

function ReportButton() {
  return (
    <Button variant="quiet" icon={Printer} onClick={openReport}>
      Report
    </Button>
  );
}

export const report: Feature = { slots: { fileMenu: ReportItem, assessmentBar: ReportButton } };
