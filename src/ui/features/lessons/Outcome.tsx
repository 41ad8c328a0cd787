import { CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { useStudy } from '../../results/useStudy.ts';
import { useModel } from '../../state/model.ts';
import { useView } from '../../state/view.ts';
import { judge, type Finding } from './claims.ts';
import { inUnits, type Step } from './lesson.ts';

const MARKS = {
  holds: { Icon: CircleCheck, lead: '' },
  fails: { Icon: CircleX, lead: 'Not so here: ' },
  unknown: { Icon: CircleHelp, lead: 'Cannot judge: ' },
};

/** Nothing until the step has been tried. While runs are solved, the last findings stay. */
function useFindings(step: Step): { findings?: Finding[]; solving: boolean } {
  const model = useModel();
  const series = useStudy(model);
  const view = useView(useShallow(({ units, scrub, selection }) => ({ units, scrub, selection })));
  const solving = series.some(({ run }) => run.state === 'running');
  const [last, setLast] = useState<Finding[]>();
  const tried = last !== undefined || step.tried({ model, series, view });
  const fresh = useMemo(
    () => (tried && !solving ? step.claims.map((claim) => judge(claim, { model, series, view })) : undefined),
    [step, tried, solving, model, series, view],
  );
  if (fresh && fresh !== last) setLast(fresh);
  return { findings: fresh ?? last, solving };
}

/** What the runs on screen say of a step's claims and, while they all hold, of the prediction. */
export function Outcome({ step, predicted }: { step: Step; predicted: number }) {
  const { findings, solving } = useFindings(step);
  const display = useView((state) => state.units);
  const element = useRef<HTMLElement>(null);
  const shown = findings !== undefined;
  useEffect(() => {
    // On a phone that would pull the page from under the student's finger.
    if (shown && matchMedia('(min-width: 801px)').matches)
      element.current?.scrollIntoView({ block: 'nearest' });
  }, [shown]);
  if (!findings) return null;

  const borneOut = findings.every(({ kind }) => kind === 'holds');
  const mark =
    predicted === step.answer ? 'As you predicted.' : `Not quite. The answer: ${step.choices[step.answer]}.`;
  return (
    <section ref={element} className="outcome" aria-label="What happened" aria-busy={solving}>
      <h3>What happened</h3>
      <output>
        {borneOut ? (
          <strong>{mark}</strong>
        ) : (
          'The screen does not show what this step is about. Finish the task, or start the step again.'
        )}
      </output>
      <ul>
        {findings.map(({ says, kind, detail }) => {
          const { Icon, lead } = MARKS[kind];
          return (
            <li key={says} data-kind={kind}>
              <Icon aria-hidden />
              <p>
                {lead}
                {lead ? `“${says}”` : says} <span>{detail}</span>
              </p>
            </li>
          );
        })}
      </ul>
      {borneOut && <p>{inUnits(step.why, display)}</p>}
    </section>
  );
}
