// The one way in for files: the picker, a drop and a paste all end in `openFiles`.
import { decodeText, refuseIfTooLarge } from '../../io/text.ts';
import { LIMITS } from '../../model/limits.ts';
import { InputError } from '../../model/problems.ts';
import { attempt } from '../state/attempt.ts';
import { installedFeatures, type OpenedFile, type Opener } from '../state/feature.ts';

/** Files of several kinds are opened in this order, so those that replace the model come first. */
const allOpeners = () => installedFeatures().flatMap(({ openers = [] }) => openers);

async function read(file: File): Promise<OpenedFile> {
  refuseIfTooLarge(file.size, file.name);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError(`${file.name} cannot be read. If it is a folder, open the files in it.`);
  });
  return { name: file.name, ...decodeText(new Uint8Array(bytes), file.name) };
}

function openerOf({ name, text }: OpenedFile): Opener | undefined {
  const named = ({ extensions }: Opener) => extensions.some((ending) => name.toLowerCase().endsWith(ending));
  return allOpeners().find(named) ?? allOpeners().find((opener) => opener.recognizes(text));
}

async function dispatch(files: OpenedFile[]) {
  const openers = files.map(openerOf);
  const greedy = openers.find((opener) => opener?.takesCompanions);
  if (greedy) return greedy.open(files);
  for (const opener of allOpeners()) {
    const own = files.filter((_, i) => openers[i] === opener);
    if (own.length > 0) await attempt(`${own[0].name} could not be opened`, () => opener.open(own));
  }
  const unknown = files.filter((_, i) => !openers[i]).map(({ name }) => name);
  if (unknown.length === 0) return;
  const kinds = new Intl.ListFormat('en').format(allOpeners().map(({ what }) => what));
  throw new InputError(`${unknown.join(', ')}: not recognized. The studio opens ${kinds}.`);
}

/** A file that cannot be read is reported, and the others still open. */
export function openFiles(files: File[]): Promise<void> {
  return attempt('The files could not be opened', async () => {
    if (files.length > LIMITS.filesAtOnce)
      throw new InputError(
        `${files.length} files were given, but the limit is ${LIMITS.filesAtOnce} at once.`,
      );
    const opened: OpenedFile[] = [];
    for (const file of files)
      await attempt(`${file.name} could not be read`, async () => opened.push(await read(file)));
    await dispatch(opened);
  });
}

export function openPastedText(text: string): Promise<void> {
  return openFiles([new File([text], 'Pasted text')]);
}

/** Shows the browser's file picker. It must be called from a click or a key press. */
export function pickFiles(extensions = [...allOpeners().flatMap((opener) => opener.extensions), '.txt']) {
  const input = document.createElement('input');
  Object.assign(input, { type: 'file', multiple: true, accept: extensions.join() });
  input.addEventListener('change', () => void openFiles([...(input.files ?? [])]));
  input.click();
}
