import { Link, Redo2, Undo2 } from 'lucide-react';
import { lazy } from 'react';
import { Button, IconButton } from '../../controls/Button.tsx';
import { openDialog } from '../../state/dialog.ts';
import { travel, useCanTravel } from '../../state/history.ts';
import { SHORTCUTS } from '../../workspace/shortcuts.ts';

const ShareDialog = lazy(() => import('../share/ShareDialog.tsx'));

function TravelButton({ direction }: { direction: 'undo' | 'redo' }) {
  const [label, icon] = direction === 'undo' ? ['Undo', Undo2] : ['Redo', Redo2];
  return (
    <IconButton
      label={label}
      title={`${label} (${SHORTCUTS[direction]})`}
      icon={icon}
      disabled={!useCanTravel(direction)}
      onClick={() => travel(direction)}
    />
  );
}

/** The header's undo, redo and Share. */
export function KeepButtons() {
  return (
    <>
      <div className="history">
        <TravelButton direction="undo" />
        <TravelButton direction="redo" />
      </div>
      <Button variant="quiet" className="share" icon={Link} onClick={() => openDialog(<ShareDialog />)}>
        Share
      </Button>
    </>
  );
}
