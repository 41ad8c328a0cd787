import { Redo2, Undo2 } from 'lucide-react';
import { IconButton } from '../../controls/Button.tsx';
import { redo, undo, useCanRedo, useCanUndo } from '../../state/history.ts';
import { isEmbedded } from '../../state/modes.ts';
import { SHORTCUTS } from '../../workspace/shortcuts.ts';

export function HistoryButtons() {
  const canUndo = useCanUndo();
  const canRedo = useCanRedo();
  if (isEmbedded) return null;
  return (
    <div className="history">
      <IconButton
        label="Undo"
        title={`Undo (${SHORTCUTS.undo})`}
        icon={Undo2}
        disabled={!canUndo}
        onClick={undo}
      />
      <IconButton
        label="Redo"
        title={`Redo (${SHORTCUTS.redo})`}
        icon={Redo2}
        disabled={!canRedo}
        onClick={redo}
      />
    </div>
  );
}
