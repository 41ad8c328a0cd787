import { CopyDialog } from '../../controls/CopyDialog.tsx';
import { isOwnComputer, useShareLink } from '../../workspace/useShareLink.ts';
import { linkWith } from '../../state/address.ts';
import { useOpenLesson } from '../../state/lesson.ts';
import { useModel } from '../../state/model.ts';
import { embedSnippet } from './snippet.ts';

const UNPUBLISHED =
  'This address is your own computer’s. Publish the studio first, and take the snippet from there.';

export default function EmbedDialog() {
  const lesson = useOpenLesson();
  const { name } = useModel();
  const column = useShareLink({ embed: '' });
  const link = lesson ? linkWith({ embed: '', ...lesson.parameters }) : column.link;
  return (
    <CopyDialog
      title={`Embed this ${lesson ? 'lesson' : 'column'}`}
      label="Snippet"
      text={link && embedSnippet(link, lesson?.title ?? name)}
      help="Paste it into the HTML of a course page. Students can change the inputs there, and their own saved work is left alone."
      error={lesson ? undefined : column.error}
      warnings={isOwnComputer() ? [UNPUBLISHED] : []}
    />
  );
}
