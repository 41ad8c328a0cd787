import { isNonlocal, makeNonlocal, softens } from '../../../io/opensees/nonlocal.ts';
import { scriptFile } from '../../../io/opensees/script/encoding.ts';
import type { DecodedText } from '../../../io/text.ts';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { closeDialog, openDialog } from '../../state/dialog.ts';
import { currentModel, replaceModel } from '../../state/model.ts';
import { notify } from '../../state/notices.ts';
import { Changes } from './Changes.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import './opensees.css';
import { readScripts } from './session.ts';
import { useImport } from './store.ts';
import { withOwnStudy } from '../../../io/opensees/study.ts';

export const showImport = () => openDialog(<ImportDialog />);
export const showExport = () => openDialog(<ExportDialog />);

/** Files that come while a missing one is asked for join the others. */
export function openScripts(opened: (DecodedText & { name: string })[]): Promise<void> {
  const { files, awaitsFiles } = useImport.getState();
  const kept = awaitsFiles ? files.filter(({ name }) => !opened.some((file) => file.name === name)) : [];
  const done = readScripts([...kept, ...opened.map((file) => scriptFile(file.name, file))]);
  showImport();
  return done;
}

export function makeCurrentNonlocal() {
  const given = currentModel();
  if (!softens(given))
    return notify({ tone: 'info', message: 'No material softens, so averaging would change nothing.' });
  if (isNonlocal(given)) return notify({ tone: 'info', message: 'This column is already nonlocal.' });
  const { model, changes } = makeNonlocal(given);
  replaceModel(withOwnStudy(model));
  const done = (
    <Button variant="primary" onClick={closeDialog}>
      Done
    </Button>
  );
  openDialog(
    <Dialog title="The column is now nonlocal" actions={done}>
      <Changes changes={changes} />
    </Dialog>,
  );
}
