import { FolderOpen, History, Save } from 'lucide-react';
import { lazy } from 'react';
import { MenuItem } from '../../controls/Menu.tsx';
import { openDialog } from '../../state/dialog.ts';
import { pickFiles } from '../../workspace/files.ts';
import { saveModelFile } from '../../workspace/modelFiles.ts';
import { saveNow, useSaveFailure } from '../../workspace/saving.ts';
import { SHORTCUTS } from '../../workspace/shortcuts.ts';

const RecentDialog = lazy(() => import('./RecentDialog.tsx'));

function showRecent() {
  saveNow();
  openDialog(<RecentDialog />);
}

export function FileItems() {
  const failed = useSaveFailure();
  return (
    <>
      <MenuItem
        icon={FolderOpen}
        note={`${SHORTCUTS.open}, or drop or paste on the page`}
        onSelect={() => pickFiles()}
      >
        Open…
      </MenuItem>
      <MenuItem
        icon={History}
        note={failed ? 'The browser is not saving your work' : 'Saved in this browser as you work'}
        onSelect={showRecent}
      >
        Recent columns…
      </MenuItem>
      <MenuItem icon={Save} note={SHORTCUTS.save} onSelect={() => saveModelFile()}>
        Save model file
      </MenuItem>
    </>
  );
}
