import type { MouseEvent } from 'react';
import { Button } from '../../controls/Button.tsx';
import { LESSONS } from './course/index.ts';
import type { Lesson, Step } from './lesson.ts';
import { linkTo } from './place.ts';
import { openStep } from './session.ts';
import './catalog.css';

/** A true link, to be copied or opened in a new tab. A plain click stays in this page, which may be embedded. */
function StepLink({ lesson, step }: { lesson: Lesson; step: Step }) {
  const open = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openStep(lesson, step);
  };
  return (
    <a href={linkTo({ lesson, step })} onClick={open}>
      {step.title}
    </a>
  );
}

export default function LessonsView() {
  return (
    <div className="catalog">
      <h2>Six lessons on why columns soften, and how to model it</h2>
      <p>
        Each takes about five minutes. You predict, try it in the studio, and read the answer off the runs.
        Your own column is set aside meanwhile, and comes back when you leave.
      </p>
      <ol>
        {LESSONS.map((lesson, i) => (
          <li key={lesson.id} className="card">
            <h3>
              <span>{i + 1}</span> {lesson.title}
            </h3>
            <p>{lesson.summary}</p>
            <ol>
              {lesson.steps.map((step) => (
                <li key={step.id}>
                  <StepLink lesson={lesson} step={step} />
                </li>
              ))}
            </ol>
            <Button variant={i === 0 ? 'primary' : 'plain'} onClick={() => openStep(lesson)}>
              Start lesson {i + 1}
            </Button>
          </li>
        ))}
      </ol>
    </div>
  );
}
