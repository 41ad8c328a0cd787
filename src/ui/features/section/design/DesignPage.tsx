import { useState, type ReactNode } from 'react';
import { detachDesign, matchesDesign, type Design } from '../../../../model/detailing/index.ts';
import { Button } from '../../../controls/Button.tsx';
import { Message } from '../../../controls/Field.tsx';
import { editModel, useModel } from '../../../state/model.ts';
import { notify, notifyProblems } from '../../../state/notices.ts';
import { setView } from '../../../state/view.ts';
import { useChosen } from '../../../editor/chosen.ts';
import { commitDesign } from './commit.ts';
import { DesignForm } from './DesignForm.tsx';
import { DesignStart } from './DesignStart.tsx';
import { Worksheet } from './Worksheet.tsx';

/** Holds a drawing's form shut while using it would undo edits to the parts or the materials. */
function Guarded({ design, children }: { design: Design; children: ReactNode }) {
  const { name } = useChosen();
  const isEdited = !matchesDesign(useModel(), name);
  const settle = (problems: ReturnType<typeof editModel>, done: string) =>
    problems.length > 0 ? notifyProblems(problems) : notify({ tone: 'info', message: done });
  const keepEdits = () => {
    settle(
      editModel((model) => detachDesign(model, name)),
      'The drawing is dropped. Undo brings it back.',
    );
    setView({ sectionPage: 'fibers' });
  };
  const rebuild = () =>
    settle(commitDesign(design, name), 'The section follows its drawing again. Undo brings the edits back.');
  return (
    <>
      {isEdited && (
        <div className="callout">
          <Message tone="warning">
            The fibers or materials have been edited, and no longer match this drawing. The curves use the
            edits.
          </Message>
          <div className="row">
            <Button onClick={keepEdits}>Keep the edits, drop the drawing</Button>
            <Button onClick={rebuild}>Rebuild from the drawing</Button>
          </div>
        </div>
      )}
      <fieldset className="guarded" disabled={isEdited}>
        {children}
      </fieldset>
    </>
  );
}

export function DesignPage() {
  const { design } = useChosen().section;
  const [isNew, setNew] = useState(false);
  if (!design) return <DesignStart onStart={() => setNew(true)} />;
  return (
    <Guarded design={design}>
      <DesignForm design={design} takesFocus={isNew} />
    </Guarded>
  );
}

export function FormulasPage() {
  const { design } = useChosen().section;
  if (design) {
    return (
      <Guarded design={design}>
        <Worksheet design={design} />
      </Guarded>
    );
  }
  return (
    <>
      <p className="page-note">
        Confinement and the materials are worked out here from a drawing. This section has none: its materials
        are given directly.
      </p>
      <Button onClick={() => setView({ sectionPage: 'design' })}>Start a drawing</Button>
    </>
  );
}
