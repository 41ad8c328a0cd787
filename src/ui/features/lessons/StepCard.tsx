import { useEffect, useRef, useState } from 'react';
import { Button } from '../../controls/Button.tsx';
import { useView } from '../../state/view.ts';
import { CONTROLS } from './Controls.tsx';
import { inUnits, type Step } from './lesson.ts';
import { Outcome } from './Outcome.tsx';
import { perform } from './session.ts';

/** Moves the keyboard along with the lesson, unless it is in the page around an embedded studio. */
function useFocusOnMount<T extends HTMLElement>() {
  const element = useRef<T>(null);
  useEffect(() => {
    if (document.hasFocus()) element.current?.focus();
  }, []);
  return element;
}

function Task({ step }: { step: Step }) {
  const display = useView((state) => state.units);
  const Control = step.control && CONTROLS[step.control];
  return (
    <section aria-label="Try it">
      <div className="task-head">
        <h3 ref={useFocusOnMount()} tabIndex={-1}>
          Try it
        </h3>
        <Button onClick={() => perform(step)}>Show me</Button>
      </div>
      <p>{inUnits(step.task, display)}</p>
      {Control && <Control />}
    </section>
  );
}

/** Predict, try, and be told. Each part appears once the one before is done. */
export function StepCard({ step }: { step: Step }) {
  const display = useView((state) => state.units);
  const [predicted, predict] = useState<number>();
  return (
    <div className="step">
      <section>
        <h2 ref={useFocusOnMount()} tabIndex={-1}>
          {step.title}
        </h2>
        <p>{inUnits(step.intro, display)}</p>
      </section>
      <section aria-label="Predict">
        <h3>Predict</h3>
        <p>{inUnits(step.question, display)}</p>
        {predicted === undefined ? (
          step.choices.map((choice, i) => (
            <Button key={choice} className="choice" onClick={() => predict(i)}>
              {choice}
            </Button>
          ))
        ) : (
          <p className="predicted">You said: {step.choices[predicted]}.</p>
        )}
      </section>
      {predicted !== undefined && (
        <>
          <Task step={step} />
          <Outcome step={step} predicted={predicted} />
        </>
      )}
    </div>
  );
}
