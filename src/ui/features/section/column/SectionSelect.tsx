import type { Commit, Described } from '../../../controls/Field.tsx';
import { SelectField } from '../../../controls/SelectField.tsx';
import { useModel } from '../../../state/model.ts';
import { MAIN_SECTION } from '../../../editor/chosen.ts';

interface Props extends Described {
  /** The main section has no name. */
  value: string | undefined;
  onCommit: Commit<string | undefined>;
}

export function SectionSelect({ value, onCommit, ...described }: Props) {
  // Options are places, since a section may have any name at all.
  const names = [undefined, ...Object.keys(useModel().sections ?? {})];
  return (
    <SelectField
      {...described}
      value={String(names.indexOf(value))}
      options={Object.keys(names)}
      names={Object.fromEntries(names.map((name, i) => [i, name ?? MAIN_SECTION]))}
      onCommit={(place) => onCommit(names[Number(place)])}
    />
  );
}
