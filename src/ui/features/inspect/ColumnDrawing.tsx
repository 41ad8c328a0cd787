import { useRef, type PointerEvent } from 'react';
import { useSize } from '../../controls/useSize.ts';
import { marginsAt } from '../../plot/figure.ts';
import { usePlotScale } from '../../plot/Plot.tsx';
import { sectionFaces } from '../../results/runCurves.ts';
import { select } from '../../state/view.ts';
import type { Centerline } from '../../../study/replay/centerline.ts';
import { HEIGHT_SPAN } from './columnPlots.ts';
import type { Inspection } from '../../results/inspection.ts';
import { levelColor, type Levels } from './shading.ts';
import { columnPaths, crossLine, cutAt, magnification, type Paper } from './shape.ts';

/** The shares of the drawing's width that go to the weights, and at most to the column itself. */
const WEIGHTS = 0.22;
const BODY = 0.42;
/** Marks closer than this many pixels would blot the shading out. */
const CROWDED = 3.5;

/** Its heights line up with those of the curvature plot beside it. */
function paperFor({ model, stations }: Inspection, width: number, height: number, scale: number): Paper {
  const { t, b } = marginsAt(scale);
  const { length } = model.column;
  const perHeight = (height - t - b) / ((HEIGHT_SPAN[1] - HEIGHT_SPAN[0]) * length);
  const depths = stations.map(({ section }) => sectionFaces(section).y).map(([least, most]) => most - least);
  const deepest = Math.max(...depths);
  const depth = Math.min(perHeight, (BODY * width) / deepest);
  const farthest = model.loading.targets.reduce((most, target) => Math.max(most, Math.abs(target)), 0);
  const room = Math.min(((1 - WEIGHTS) * width - deepest * depth) / 2 / perHeight, 0.12 * length);
  return {
    x: ((1 + WEIGHTS) * width) / 2,
    y: height - b + HEIGHT_SPAN[0] * length * perHeight,
    height: perHeight,
    depth,
    sway: perHeight * magnification(farthest, room),
  };
}

interface Props {
  inspection: Inspection;
  centerline: Centerline;
  levels: Levels;
}

function Window({ inspection, paper, width }: { inspection: Inspection; paper: Paper; width: number }) {
  const { stations, station, weights } = inspection;
  const { height, nonlocalLength, member } = stations[station];
  const own = stations.filter((other) => other.member === member);
  const ends = [own[0].height - own[0].weight / 2, own.at(-1)!.height + own.at(-1)!.weight / 2];
  const [bottom, top] = [
    Math.max(height - nonlocalLength, ends[0], 0),
    Math.min(height + nonlocalLength, ends[1], inspection.model.column.length),
  ];
  const yOf = (at: number) => paper.y - at * paper.height;
  const reach = (WEIGHTS * width - 4) / Math.max(...weights);
  const bars = weights.map((weight, i) =>
    weight > 0 ? `M0 ${yOf(stations[i].height)}h${weight * reach}` : '',
  );
  return (
    <g className="window">
      <rect y={yOf(top)} width={width} height={(top - bottom) * paper.height} />
      <path
        d={bars.join('')}
        strokeWidth={Math.min(4, Math.max(1, 0.5 * stations[station].weight * paper.height))}
      />
      <text y={yOf(top) - 4}>Weights</text>
    </g>
  );
}

function Body({ inspection, centerline, levels, paper }: Props & { paper: Paper }) {
  const { stations, station } = inspection;
  const { outline, fills } = columnPaths(centerline, stations, levels, paper);
  const pixels = inspection.model.column.length * paper.height;
  const joints = stations.filter(({ element }, i) => i > 0 && element !== stations[i - 1].element);
  const dots = stations.map(({ element, position }) => cutAt(centerline, element, position, paper));
  return (
    <>
      <path className="body" d={outline} />
      {fills.map(([level, path]) => (
        <path key={level} className="shade" d={path} style={{ color: levelColor(level) }} />
      ))}
      {pixels > CROWDED * joints.length && (
        <path className="joints" d={joints.map((one) => crossLine(centerline, one, paper, 0)).join('')} />
      )}
      <path className="outline" d={outline} />
      {pixels > CROWDED * stations.length && (
        <path className="stations" d={dots.map(({ x, y }) => `M${x} ${y}h0`).join('')} />
      )}
      <path className="picked" d={crossLine(centerline, stations[station], paper)} />
      <circle className="picked" cx={dots[station].x} cy={dots[station].y} r={3.5} />
    </>
  );
}

/** The deformed column with its stations, and the window of the picked one. A click or a drag picks another. */
export function ColumnDrawing(props: Props) {
  const { inspection } = props;
  const frame = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const paper = paperFor(inspection, width, height, usePlotScale());
  const times = Math.round(paper.sway / paper.height);

  function pick(event: PointerEvent) {
    if (event.buttons !== 1) return;
    const above = paper.y - (event.clientY - event.currentTarget.getBoundingClientRect().top);
    select({ height: Math.min(1, Math.max(0, above / paper.height / inspection.model.column.length)) });
  }
  return (
    <div ref={frame} className="column-drawing">
      {width > 0 && paper.height > 0 && (
        <svg width={width} height={height} onPointerDown={pick} onPointerMove={pick}>
          <title>The deformed column</title>
          {inspection.isAveraged && <Window inspection={inspection} paper={paper} width={width} />}
          <path className="ground" d={`M${WEIGHTS * width} ${paper.y}H${width}`} />
          <Body {...props} paper={paper} />
          {times > 1 && <text y={12}>Sway ×{times}</text>}
        </svg>
      )}
    </div>
  );
}
