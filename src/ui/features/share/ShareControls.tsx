import { CodeXml, ExternalLink, Link } from 'lucide-react';
import { lazy, useEffect, useState } from 'react';
import { Button } from '../../controls/Button.tsx';
import { MenuItem } from '../../controls/Menu.tsx';
import { linkWith } from '../../state/address.ts';
import { openDialog } from '../../state/dialog.ts';
import { useOpenLesson } from '../../state/lesson.ts';
import { useModel } from '../../state/model.ts';
import { isEmbedded } from '../../state/modes.ts';
import { shareLink } from '../../workspace/links.ts';

const ShareDialog = lazy(() => import('./ShareDialog.tsx'));
const EmbedDialog = lazy(() => import('./EmbedDialog.tsx'));

/** Takes a visitor from an embedded studio to the full one, with what they have changed. */
function OpenInStudio() {
  const model = useModel();
  const lesson = useOpenLesson();
  const [link, setLink] = useState(linkWith({}));
  const refresh = () => void shareLink().then(setLink, () => setLink(linkWith({})));
  useEffect(refresh, [model]);
  return (
    <a
      className="button quiet"
      href={lesson ? linkWith(lesson.parameters) : link}
      target="_blank"
      rel="noreferrer"
      onPointerEnter={refresh}
      onFocus={refresh}
    >
      <ExternalLink aria-hidden /> Open in the studio
    </a>
  );
}

export function ShareButton() {
  if (isEmbedded) return <OpenInStudio />;
  return (
    <Button variant="quiet" className="share" icon={Link} onClick={() => openDialog(<ShareDialog />)}>
      Share
    </Button>
  );
}

export function EmbedItem() {
  return (
    <MenuItem icon={CodeXml} onSelect={() => openDialog(<EmbedDialog />)}>
      Embed in a course page…
    </MenuItem>
  );
}
