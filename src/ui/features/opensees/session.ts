import type { Remote } from 'comlink';
import { makeNonlocal } from '../../../io/opensees/nonlocal.ts';
import type { ScriptUnits } from '../../../io/opensees/units.ts';
import type { TextFile } from '../../../io/tcl/files.ts';
import { parseModel } from '../../../model/parse.ts';
import type { Model } from '../../../model/types.ts';
import { usualDisplay } from '../../../model/units.ts';
import { askOnce } from '../../../workers/once.ts';
import { download, fileName } from '../../workspace/download.ts';
import { openModel } from '../../workspace/saving.ts';
import { closeDialog } from '../../state/dialog.ts';
import { currentModel, replaceModel } from '../../state/model.ts';
import { setView } from '../../state/view.ts';
import type { importer } from './importer.ts';
import { useImport } from './store.ts';
import { withOwnStudy } from '../../../io/opensees/study.ts';

function ask<Answer>(job: (api: Remote<typeof importer>) => Promise<Answer>, signal?: AbortSignal) {
  return askOnce(
    new Worker(new URL('./importer.worker.ts', import.meta.url), { type: 'module' }),
    job,
    signal,
  );
}

/** Any other work on screen stays among the recent columns. */
function show(model: Model) {
  const put = currentModel() === useImport.getState().shown ? replaceModel : openModel;
  put(withOwnStudy(model));
  setView({ view: 'compare', units: usualDisplay(model.units) });
  useImport.setState({ shown: currentModel() });
}

/** With `units`, these are the files on show, and their report stays until the new one is ready. */
export async function readScripts(files: TextFile[], units?: ScriptUnits) {
  useImport.getState().reading?.abort();
  const reading = new AbortController();
  useImport.setState((state) => ({ ...(units && state), files, reading }), true);
  try {
    const { report, refusal } = await ask((api) => api.read(files, units), reading.signal);
    if (report) show(report.model);
    const awaitsFiles = /not among the files given|with the model missing/.test(refusal ?? '');
    useImport.setState({
      refusal,
      awaitsFiles,
      reading: undefined,
      ...(report && { report, nonlocal: undefined }),
    });
  } catch (error) {
    if (reading.signal.aborted) return;
    useImport.setState({ refusal: `The import failed: ${(error as Error).message}`, reading: undefined });
  }
}

export function makeImportNonlocal() {
  const { model, changes } = makeNonlocal(useImport.getState().report!.model);
  const checked = parseModel(model);
  show(checked);
  useImport.setState({ nonlocal: { model: checked, changes } });
}

export function closeImport() {
  useImport.getState().reading?.abort();
  useImport.setState({ reading: undefined, refusal: undefined, awaitsFiles: false });
  closeDialog();
}

export async function downloadTables(signal: AbortSignal, name?: string) {
  const { files, report } = useImport.getState();
  const bytes = await ask((api) => api.tables(files, report!.units, name), signal).catch((error) => {
    if (!signal.aborted) throw error;
  });
  if (!bytes) return;
  if (name) download(name, bytes, 'text/csv');
  else download(fileName([report!.model.name, 'recorders'], 'zip'), bytes, 'application/zip');
}
