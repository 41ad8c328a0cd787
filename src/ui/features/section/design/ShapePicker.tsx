import { useId, useState } from 'react';
import {
  OPTION_LABELS,
  SHAPES,
  withShape,
  type Design,
  type Shape,
} from '../../../../model/detailing/index.ts';
import type { Problem } from '../../../../model/problems.ts';
import { Message } from '../../../controls/Field.tsx';
import { sectionNamed, useChosen } from '../../../editor/chosen.ts';
import { currentModel } from '../../../state/model.ts';
import { ShapeIcon } from './ShapeIcon.tsx';

export function ShapePicker({ design, onCommit }: { design: Design; onCommit(design: Design): Problem[] }) {
  const group = useId();
  const { name } = useChosen();
  // Trying one shape after another starts from the same drawing each time, so that coming back loses no width or bar.
  const [trial, setTrial] = useState<{ from: Design; made?: Design; error?: string }>();
  const current = trial?.made === design ? trial : undefined;
  const change = (shape: Shape) => {
    const from = current?.from ?? design;
    const [problem] = onCommit(withShape(from, shape));
    const error = problem && `That shape would not fit. ${problem.message}`;
    setTrial({ from, made: sectionNamed(currentModel(), name).section.design, error });
  };
  return (
    <>
      <div className="shapes compact" role="radiogroup" aria-label="Shape">
        {SHAPES.map((shape) => (
          <label key={shape} className="shape">
            <input type="radio" name={group} checked={shape === design.type} onChange={() => change(shape)} />
            <ShapeIcon shape={shape} />
            {OPTION_LABELS[shape]}
          </label>
        ))}
      </div>
      {current?.error && <Message tone="error">{current.error}</Message>}
    </>
  );
}
