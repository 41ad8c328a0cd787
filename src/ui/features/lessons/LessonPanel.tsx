import { ArrowLeft, ArrowRight, Link, RotateCcw, X } from 'lucide-react';
import { Button, IconButton } from '../../controls/Button.tsx';
import { CopyDialog } from '../../controls/CopyDialog.tsx';
import { Fold } from '../../controls/Fold.tsx';
import { Sidebar } from '../../editor/sidebar/Sidebar.tsx';
import { openDialog } from '../../state/dialog.ts';
import { LESSONS } from './course/index.ts';
import { linkTo, type Place } from './place.ts';
import { leaveLesson, openStep } from './session.ts';
import { StepCard } from './StepCard.tsx';
import './panel.css';

function showLink(place: Place) {
  const help = 'It opens the step as it begins, and leaves the reader’s own column alone.';
  openDialog(<CopyDialog title="Link to this step" label="Link" text={linkTo(place)} help={help} />);
}

function Onward({ lesson, step }: Place) {
  const nextStep = lesson.steps[lesson.steps.indexOf(step) + 1];
  const nextLesson = LESSONS[LESSONS.indexOf(lesson) + 1];
  const go = () =>
    nextStep ? openStep(lesson, nextStep) : nextLesson ? openStep(nextLesson) : leaveLesson();
  return (
    <Button variant="primary" onClick={go}>
      {nextStep ? 'Next' : nextLesson ? 'Next lesson' : 'Finish'} <ArrowRight aria-hidden />
    </Button>
  );
}

/** Stands in the sidebar's place while a lesson drives the studio. */
export default function LessonPanel(place: Place) {
  const { lesson, step, visit } = place;
  const index = lesson.steps.indexOf(step);
  return (
    <>
      <div className="lesson-head">
        <p>
          {LESSONS.indexOf(lesson) + 1}. {lesson.title}
        </p>
        <IconButton label="Link to this step" icon={Link} onClick={() => showLink(place)} />
        <IconButton label="Leave the lesson" icon={X} onClick={leaveLesson} />
      </div>
      <div key={visit} className="lesson-body">
        <StepCard step={step} />
        <Fold title="All the inputs">
          <div>
            <Sidebar />
          </div>
        </Fold>
      </div>
      <nav className="lesson-foot" aria-label="Steps">
        <IconButton
          label="Previous step"
          icon={ArrowLeft}
          disabled={index === 0}
          onClick={() => openStep(lesson, lesson.steps[index - 1])}
        />
        <IconButton label="Start the step again" icon={RotateCcw} onClick={() => openStep(lesson, step)} />
        <span>
          Step {index + 1} of {lesson.steps.length}
        </span>
        <Onward {...place} />
      </nav>
    </>
  );
}
