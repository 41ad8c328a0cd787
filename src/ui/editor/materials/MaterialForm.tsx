import { Trash2 } from 'lucide-react';
import { mapValues } from '../../../model/convert.ts';
import {
  entryOf,
  MATERIAL_TYPES,
  MATERIALS,
  STRAIN_LIMITS,
  type Parameter,
} from '../../../model/materials.ts';
import { Button } from '../../controls/Button.tsx';
import { Fold } from '../../controls/Fold.tsx';
import { ModelNumber, ModelSelect } from '../../controls/ModelFields.tsx';
import { TextField } from '../../controls/TextField.tsx';
import { editField, editModel, useModel } from '../../state/model.ts';
import { select } from '../../state/view.ts';
import { DrawingNote } from '../drawing/DrawingNote.tsx';
import { isDrawn, isUsed, renameMaterial, withType } from './materialEdits.ts';
import { nameProblems } from '../refused.ts';

const TYPE_NAMES = mapValues(MATERIALS, (entry) => entry.label);

/** Every field follows from the material's entry in model/materials.ts. */
export function MaterialForm({ name }: { name: string }) {
  const model = useModel();
  const material = model.materials[name];
  const { parameters, choices = [] } = entryOf(material);
  const path = ['materials', name];

  const fieldOf = ({ key, label, help, quantity, default: fallback }: Parameter, optional = false) => (
    <ModelNumber
      key={key}
      path={[...path, key]}
      symbol={key}
      {...{ label, help, quantity, fallback, optional }}
    />
  );
  const rename = (next: string) => {
    if (next === name) return [];
    const problems = nameProblems(next, model.materials);
    if (problems.length === 0) problems.push(...editModel((current) => renameMaterial(current, name, next)));
    if (problems.length === 0) select({ material: next });
    return problems;
  };
  const used = isUsed(model, name);
  return (
    <>
      {isDrawn(model, name) && <DrawingNote />}
      <ModelSelect
        path={[...path, 'type']}
        label="Model"
        symbol={material.type}
        stacked
        options={MATERIAL_TYPES}
        names={TYPE_NAMES}
        onCommit={(type) => editField(path, withType(material, type, model.units))}
      />
      <div className="form-columns">
        {parameters
          .filter((parameter) => parameter.default === undefined)
          .map((parameter) => fieldOf(parameter))}
        {choices.map(({ key, ...choice }) => (
          <ModelSelect key={key} path={[...path, key]} {...choice} />
        ))}
      </div>
      <Fold title="More">
        {parameters
          .filter((parameter) => parameter.default !== undefined)
          .map((parameter) => fieldOf(parameter))}
        {STRAIN_LIMITS.map((parameter) => fieldOf(parameter, true))}
        <TextField
          label="Material name"
          help="The section's parts follow a change of name."
          value={name}
          onCommit={rename}
        />
        <div className="row">
          <Button icon={Trash2} disabled={used} onClick={() => editField(path, undefined)}>
            Remove
          </Button>
          {used && <span className="help">A part is made of it.</span>}
        </div>
      </Fold>
    </>
  );
}
