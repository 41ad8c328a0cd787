import { TriangleAlert } from 'lucide-react';
import { Fragment, type ComponentType } from 'react';
import { Menu, MenuSeparator } from '../controls/Menu.tsx';
import { KeepItems } from '../features/files/FileItems.tsx';
import { useSaveFailure } from '../workspace/saving.ts';
import { MeasuredItems } from '../features/measured/Measured.tsx';
import { OpenSeesItems } from '../features/opensees/OpenSeesItems.tsx';
import { TeachingItems } from '../features/share/Teaching.tsx';

/** Each renders a few `MenuItem`s, and a rule is drawn between them. */
const GROUPS: ComponentType[] = [KeepItems, MeasuredItems, OpenSeesItems, TeachingItems];

export function FileMenu() {
  const unsaved = useSaveFailure();
  return (
    <Menu label="File" icon={unsaved && TriangleAlert} align="end">
      {GROUPS.map((Group, i) => (
        <Fragment key={i}>
          {i > 0 && <MenuSeparator />}
          <Group />
        </Fragment>
      ))}
    </Menu>
  );
}
