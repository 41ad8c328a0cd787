// The ways in that the first screen carries. The rest loads on demand.
import { CodeXml, ExternalLink, Presentation, Printer } from 'lucide-react';
import { lazy, useEffect, useState } from 'react';
import { IconButton } from '../../controls/Button.tsx';
import { MenuItem } from '../../controls/Menu.tsx';
import { linkWith } from '../../state/address.ts';
import { shareLink } from '../../workspace/links.ts';
import { linkTo, usePlace } from '../lessons/place.ts';
import { openDialog } from '../../state/dialog.ts';
import { useModel } from '../../state/model.ts';
import { useView } from '../../state/view.ts';
import { present } from '../../state/modes.ts';

const ReportDialog = lazy(() => import('../report/ReportDialog.tsx'));
const EmbedDialog = lazy(() => import('./EmbedDialog.tsx'));

export function TeachingItems() {
  return (
    <>
      <MenuItem
        icon={Printer}
        note="The study on one page, with its link"
        onSelect={() => openDialog(<ReportDialog />)}
      >
        Print a report…
      </MenuItem>
      <MenuItem icon={CodeXml} onSelect={() => openDialog(<EmbedDialog />)}>
        Embed in a course page…
      </MenuItem>
    </>
  );
}

export function PresentButton() {
  const presenting = useView((state) => state.presenting);
  return (
    <IconButton
      label="Presentation mode"
      title="Presentation mode: large type and thick lines"
      icon={Presentation}
      aria-pressed={presenting}
      onClick={() => present(!presenting)}
    />
  );
}

/** Takes a visitor from an embedded studio to the full one, with what they have changed. */
export function OpenInStudio() {
  const model = useModel();
  const place = usePlace();
  const [link, setLink] = useState(linkWith({}));
  const refresh = () => void shareLink().then(setLink, () => setLink(linkWith({})));
  useEffect(refresh, [model]);
  return (
    <a
      className="button quiet"
      href={place ? linkTo(place) : link}
      target="_blank"
      rel="noreferrer"
      onPointerEnter={refresh}
      onFocus={refresh}
    >
      <ExternalLink aria-hidden /> Open in the studio
    </a>
  );
}
