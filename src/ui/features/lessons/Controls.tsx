// The inputs that steps put in front of the student. They edit the model as the sidebar's do.
import type { ComponentType } from 'react';
import { ModelNumber, ModelSelect } from '../../controls/ModelFields.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { AxialLoadField } from '../../editor/sidebar/AxialLoadField.tsx';
import { NonlocalLengthField } from '../../editor/sidebar/MainControls.tsx';
import { StudyControls } from '../../editor/sidebar/StudyControls.tsx';
import { editField, useModel } from '../../state/model.ts';
import { notifyProblems } from '../../state/notices.ts';
import { driftUnit } from '../../state/units.ts';
import { CYCLES } from './course/laboratory.ts';
import type { ControlName } from './lesson.ts';

function Geometry() {
  return (
    <ModelSelect
      path={['column', 'transformation']}
      label="Geometry"
      options={['PDelta', 'Linear', 'Corotational']}
      names={{ PDelta: 'P-Delta' }}
    />
  );
}

function Push() {
  const model = useModel();
  const slider: [number, number] = [0.0025 * model.column.length, 0.04 * model.column.length];
  return (
    <ModelNumber
      path={['loading', 'targets', 0]}
      label="Push to"
      unit={driftUnit(model)}
      displacement
      slider={slider}
    />
  );
}

function Cycles() {
  const { targets } = useModel().loading;
  const load = (how: string) =>
    editField(['loading', 'targets'], how === 'Cycles' ? CYCLES : [Math.max(...CYCLES)]);
  return (
    <Segmented
      label="Loading"
      value={targets.length > 1 ? 'Cycles' : 'One push'}
      options={['One push', 'Cycles']}
      onChange={(how) => notifyProblems(load(how))}
    />
  );
}

export const CONTROLS: Record<ControlName, ComponentType> = {
  study: StudyControls,
  axial: AxialLoadField,
  radius: NonlocalLengthField,
  transformation: Geometry,
  push: Push,
  cycles: Cycles,
};
