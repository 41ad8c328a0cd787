import { CopyDialog } from '../../controls/CopyDialog.tsx';
import { isOwnComputer, useShareLink } from '../../workspace/useShareLink.ts';
import { linkTo, usePlace } from '../lessons/place.ts';
import { useModel } from '../../state/model.ts';
import { embedSnippet } from './snippet.ts';

const UNPUBLISHED =
  'This address is your own computer’s. Publish the studio first, and take the snippet from there.';

export default function EmbedDialog() {
  const place = usePlace();
  const { name } = useModel();
  const column = useShareLink('embed');
  const link = place ? linkTo(place, { embed: '' }) : column.link;
  return (
    <CopyDialog
      title={`Embed this ${place ? 'lesson' : 'column'}`}
      label="Snippet"
      text={link && embedSnippet(link, place?.lesson.title ?? name)}
      help="Paste it into the HTML of a course page. Students can change the inputs there, and their own saved work is left alone."
      error={place ? undefined : column.error}
      warnings={isOwnComputer() ? [UNPUBLISHED] : []}
    />
  );
}
