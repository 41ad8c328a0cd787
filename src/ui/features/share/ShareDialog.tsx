import { Button } from '../../controls/Button.tsx';
import { CopyDialog } from '../../controls/CopyDialog.tsx';
import { Slot } from '../../controls/Slot.tsx';
import { saveModelFile } from '../../workspace/modelFiles.ts';
import { isOwnComputer, useShareLink } from '../../workspace/useShareLink.ts';

/** Past about this length, some mail and chat programs cut a link off. */
const SAFE_LENGTH = 4000;

function warningsOf(link: string): string[] {
  const warnings = [];
  if (isOwnComputer()) {
    warnings.push(
      'This address is your own computer’s. Others can paste the link onto the page of their own studio.',
    );
  }
  if (link.length > SAFE_LENGTH)
    warnings.push(`At ${link.length} characters it may be cut off in mail or chat. A model file is safer.`);
  return warnings;
}

export default function ShareDialog() {
  const { link, error } = useShareLink();
  return (
    <CopyDialog
      title="Share this column"
      label="Link"
      text={link}
      help="It holds the model, its study and pins, and this view. Nothing is uploaded, and later edits do not change it."
      error={error}
      warnings={warningsOf(link)}
      actions={<Button onClick={() => saveModelFile()}>Save model file</Button>}
    >
      <Slot name="shareNote" />
    </CopyDialog>
  );
}
