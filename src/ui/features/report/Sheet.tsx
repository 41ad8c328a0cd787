import { useRef, useState, type ReactNode } from 'react';
import { warningsOf } from '../../../model/warnings.ts';
import { measureTable } from '../../results/measureTable.ts';
import { Warnings } from '../../controls/Field.tsx';
import { formatFixed } from '../../../model/format.ts';
import { useSize } from '../../controls/useSize.ts';
import { SectionDrawing } from '../../editor/drawing/SectionDrawing.tsx';
import { useModel } from '../../state/model.ts';
import { useView } from '../../state/view.ts';
import { factsOf } from './facts.ts';
import { Findings, type Runs } from './Findings.tsx';

/** In pixels: 180 × 250 mm, which fits both A4 and Letter. */
const PAGE = { width: 680, height: 945 };
const MAX_WARNINGS = 3;
/** A longer link would fill the page, so it is only there to be clicked. */
const LONGEST_SPELLED = 2500;

/** In a PDF, a browser drops a link that differs from the page's own address only after the #. */
function outbound(link: string): string {
  const url = new URL(link);
  url.search = url.search ? '' : 'report';
  return url.href;
}

/** What is too tall for the page is scaled down to it. */
function OnePage({ children }: { children: ReactNode }) {
  const content = useRef<HTMLDivElement>(null);
  const scale = Math.min(1, (PAGE.height - 1) / useSize(content).height);
  return (
    <article className="report" style={PAGE}>
      <div ref={content} style={{ scale }}>
        {children}
      </div>
    </article>
  );
}

function Measures({ series, pins }: Runs) {
  const [headings, ...rows] = measureTable(
    series,
    pins,
    useView((state) => state.units),
  );
  const largest = headings.map((_, column) => Math.max(...rows.map((row) => Number(row[column]) || 0)));
  const isMeasure = (column: number) => column > 1 && column < headings.length - 1;
  return (
    <table>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>
            {row.map((cell, column) => (
              <td key={column}>
                {typeof cell === 'number'
                  ? formatFixed(cell, largest[column])
                  : isMeasure(column)
                    ? '–'
                    : cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Sheet({ link, ...runs }: Runs & { link: string }) {
  const model = useModel();
  const display = useView((state) => state.units);
  const [today] = useState(() => new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }));
  const warnings = warningsOf(model, display).map(({ message }) => message);
  const unshown = warnings.length - MAX_WARNINGS;
  return (
    <OnePage>
      <p className="report-source">
        Column Pushover Studio <time>{today}</time>
      </p>
      <h2 className="report-title">{model.name || 'Untitled column'}</h2>
      <div className="report-model">
        <dl>
          {factsOf(model, display).map(([name, text], i) => (
            <div key={i}>
              <dt>{name}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
        <SectionDrawing section={model.section} materials={model.materials} />
      </div>
      <Warnings
        messages={[...warnings.slice(0, MAX_WARNINGS), ...(unshown > 0 ? [`And ${unshown} more.`] : [])]}
      />
      <Findings {...runs} />
      <Measures {...runs} />
      <p className="report-notes">
        A dash marks what a run did not reach. The model leaves out shear, bar slip and bar buckling.
        {model.specimen && ` Measured peak: ${model.specimen.credit}`}
      </p>
      {link && (
        <a href={outbound(link)} target="_blank" rel="noreferrer">
          <strong>Open this study</strong> {link.length <= LONGEST_SPELLED && <small>{link}</small>}
        </a>
      )}
    </OnePage>
  );
}
