import { Printer } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { usePins, useStudy } from '../../results/useStudy.ts';
import { Button } from '../../controls/Button.tsx';
import { Dialog } from '../../controls/Dialog.tsx';
import { Message } from '../../controls/Field.tsx';
import { useSize } from '../../controls/useSize.ts';
import { useShareLink } from '../../workspace/useShareLink.ts';
import { useModel } from '../../state/model.ts';
import { setView } from '../../state/view.ts';
import { Sheet } from './Sheet.tsx';
import './report.css';

/** The sheet and its margins, in pixels. */
const PAPER_WIDTH = 728;

/** While it is open, the page prints as the report and nothing else. */
export default function ReportDialog() {
  const model = useModel();
  const [series, pins] = [useStudy(model), usePins(model)];
  const { link, error } = useShareLink();
  const desk = useRef<HTMLDivElement>(null);
  const zoom = Math.min(1, useSize(desk).width / PAPER_WIDTH) || 1;
  const waiting = [...series, ...pins].some(({ run }) => run.state === 'running') || !(link || error);
  useEffect(() => setView({ playing: false }), []);
  return (
    <Dialog
      title="Report"
      wide
      actions={
        <Button variant="primary" icon={Printer} disabled={waiting} onClick={() => print()}>
          {waiting ? 'Solving…' : 'Print or save as PDF'}
        </Button>
      }
    >
      {error && <Message tone="warning">The report has no link. {error}</Message>}
      <div ref={desk} className="report-desk" aria-busy={waiting}>
        <div className="paper" style={{ zoom }}>
          <Sheet series={series} pins={pins} link={link} />
        </div>
      </div>
    </Dialog>
  );
}
