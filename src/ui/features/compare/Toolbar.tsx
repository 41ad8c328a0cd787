import { memo } from 'react';
import { studyOf } from '../../../model/study.ts';
import { METHODS, type Method } from '../../../model/types.ts';
import { Segmented } from '../../controls/Segmented.tsx';
import { editField, useModel } from '../../state/model.ts';
import { notifyProblems } from '../../state/notices.ts';
import { setView, useView } from '../../state/view.ts';
import { METHOD_NAMES } from '../../../study/methods.ts';
import { PinChips, PinMenu } from './PinControls.tsx';
import type { Pinned } from '../../results/useStudy.ts';

function MethodPicker() {
  const { methods } = studyOf(useModel());
  const toggle = (toggled: Method) => {
    const next = METHODS.filter((method) => methods.includes(method) !== (method === toggled));
    notifyProblems(editField(['study', 'methods'], next));
  };
  return (
    <fieldset className="methods" aria-label="Methods">
      {METHODS.map((method) => (
        <label key={method} className="check" title={METHOD_NAMES[method].help}>
          <input
            type="checkbox"
            checked={methods.includes(method)}
            disabled={methods.length === 1 && methods[0] === method}
            onChange={() => toggle(method)}
          />
          {METHOD_NAMES[method].short}
        </label>
      ))}
    </fieldset>
  );
}

export const Toolbar = memo(function Toolbar({ pins }: { pins: Pinned[] }) {
  return (
    <div className="compare-tools">
      <div className="row">
        <MethodPicker />
        <PinMenu />
        <Segmented
          label="Show"
          value={useView((state) => state.compare)}
          options={['curves', 'table']}
          names={{ curves: 'Curves', table: 'Table' }}
          onChange={(compare) => setView({ compare })}
        />
      </div>
      <PinChips pins={pins} />
    </div>
  );
});
