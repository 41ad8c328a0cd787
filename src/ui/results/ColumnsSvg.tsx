// The bent and broken columns, side by side. Every color is an attribute, so that a copy needs no style sheet.
import { formatNumber, shortened } from '../../model/format.ts';
import { displayUnit, type DisplaySystem } from '../../model/units.ts';
import { drawColumn, type ColumnDrawing, type Layer } from '../../study/drawing/column-drawing.ts';
import { frameColumns } from '../../study/drawing/framing.ts';
import { line, polygon } from '../../study/drawing/paths.ts';
import type { Run } from '../../study/run.ts';
import { cssColor, type Color } from '../plot/colors.ts';
import { hingeZone } from './ranges.ts';
import { shownRow } from './runCurves.ts';

export interface PicturedRun {
  run: Run;
  name: string;
  color: Color;
  /** Stands for the name where that does not fit. */
  tick?: string;
  /** In place of the scrubber's. */
  row?: number;
  /** The drift ratio at which it fails in shear, if it does. */
  shearDrift?: number;
}

export interface ColumnsProps {
  columns: PicturedRun[];
  width: number;
  height: number;
  scrub: number;
  display: DisplaySystem;
  /** The whole height, and not only the base. */
  whole?: boolean;
  /** The least height to show. Pictures that are compared must share it. */
  zone?: number;
  /** The lines across a column are its hoops, and not the ends of its elements. */
  hoops?: boolean;
  /** With no text, for a thumbnail. */
  bare?: boolean;
  /** In pixels. */
  fontSize?: number;
  paint?(color: Color): string;
}

interface Style {
  fill?: Color;
  stroke?: Color;
  width?: number;
  opacity?: number;
}

/** From the back to the front. */
export const LAYERS: Record<Layer, Style> = {
  body: { fill: '--column' },
  shade: { fill: '--crack', opacity: 0.05 },
  deepShade: { fill: '--crack', opacity: 0.07 },
  softened: { fill: '--softened' },
  joints: { stroke: '--column-line', width: 0.5, opacity: 0.4 },
  bars: { stroke: '--column-line', width: 1, opacity: 0.35 },
  hiddenHoops: { stroke: '--column-line', width: 0.8, opacity: 0.35 },
  hairlines: { fill: '--crack', opacity: 0.55 },
  cracks: { fill: '--crack' },
  spalled: { fill: '--spalled' },
  crushed: { fill: '--crushed' },
  rubble: { fill: '--rubble', opacity: 0.4 },
  edges: { stroke: '--column-line', width: 1 },
  hoops: { stroke: '--bar', width: 1 },
  exposedBars: { stroke: '--bar', width: 2.2 },
  yieldedBars: { stroke: '--yielded', width: 1.3 },
  debris: { fill: '--spalled', stroke: '--rubble', width: 0.4 },
};

/** A letter's width over its height, roughly. */
const LETTER = 0.56;

/** Where things go in a picture, in pixels. */
export function layOut({ columns, width, height, whole, zone, bare, fontSize = 11 }: ColumnsProps) {
  const models = columns.map(({ run }) => run.model);
  const cell = width / columns.length;
  const hasUnits = cell > 10.5 * fontSize;
  const dimension = bare ? 0 : (hasUnits ? 4 : 2.1) * fontSize + 0.1 * Math.min(cell, height);
  const footing = bare ? 5 : 1.9 * fontSize;
  const ground = height - footing;
  const across = Math.max(8, Math.min(0.55 * cell, cell - dimension - 7));
  // The tilted top needs room, and the note on the scale lies above it.
  const headroom = 0.1 * Math.min(across, height / 2) + (bare ? 4 : 1.6 * fontSize);
  const room = { width: across, height: ground - headroom };
  const least = whole ? Infinity : (zone ?? Math.max(...models.map(hingeZone)));
  const framing = frameColumns(models, room, least);
  const axis = Math.min(cell / 2, cell - dimension - framing.width / 2);
  return { framing, cell, axis, ground, footing, hasUnits, fontSize };
}

type Layout = ReturnType<typeof layOut>;

interface OneProps {
  pictured: PicturedRun;
  layout: Layout;
  paint(color: Color): string;
}

function Footing({ pictured: { name, tick, color }, layout, paint, bare }: OneProps & { bare?: boolean }) {
  const { cell, axis, footing, fontSize, framing } = layout;
  const width = Math.min(cell - 6, Math.max(2.4 * framing.width, 11 * fontSize));
  const left = Math.max(3 - axis, -width / 2);
  const letters = Math.floor((width - 4) / (LETTER * fontSize));
  const label = shortened(name.length <= letters ? name : (tick ?? name), letters);
  return (
    <>
      <rect x={left} width={width} height={footing} rx={2} fill={paint('--footing')} />
      <rect x={left} width={width} height={2.5} fill={paint(color)} />
      {!bare && (
        <text
          x={left + width / 2}
          y={0.73 * footing}
          textAnchor="middle"
          fontWeight={600}
          fill={paint('--ink')}
        >
          {label}
        </text>
      )}
    </>
  );
}

/** The push, at the top; a guided top also has its block. */
function Top({
  pictured: { run, color },
  layout,
  paint,
  drawing,
  row,
}: OneProps & { drawing: ColumnDrawing; row: number }) {
  const { column } = run.model;
  const height = Math.min(layout.framing.shownHeight, column.length);
  const { displacement } = run.result!;
  const toward = displacement[row] < displacement[row - 1] ? -1 : 1;
  const [right, left] = [0, 1].map((face) => drawing.column.at(height, face));
  const [x, y] = toward > 0 ? left : right;
  const size = 0.5 * layout.fontSize;
  const tip = x - 1.5 * toward;
  const arrow = [
    [0, 0],
    [1.1, -0.8],
    [1.1, -0.25],
    [2.4, -0.25],
    [2.4, 0.25],
    [1.1, 0.25],
    [1.1, 0.8],
  ];
  return (
    <>
      {column.support !== 'cantilever' && layout.framing.isWhole && (
        <rect
          x={left[0] - 5}
          y={left[1] - 6}
          width={right[0] - left[0] + 10}
          height={6}
          rx={1}
          fill={paint('--column-line')}
        />
      )}
      <path
        d={polygon(arrow.map(([back, across]) => [tip - toward * back * size, y + (1 + across) * size]))}
        fill={paint(color)}
      />
    </>
  );
}

function Dimensions({
  pictured,
  layout,
  paint,
  drawing,
  display,
}: OneProps & { drawing: ColumnDrawing; display: DisplaySystem }) {
  const { factor, label } = displayUnit('length', pictured.run.model.units, display);
  const { fontSize, hasUnits } = layout;
  let lastY = Infinity;
  return drawing.zones.map(({ height, x, bottom, top }, i) => {
    const y = Math.min((bottom + top) / 2 + 0.36 * fontSize, -0.55 * fontSize);
    // Of zones that crowd each other, the lowest has the number.
    const isClear = lastY - y > fontSize;
    if (isClear) lastY = y;
    const bracket = line([
      [x + 2.5, top],
      [x + 6.5, top],
      [x + 6.5, bottom],
      [x + 2.5, bottom],
    ]);
    return (
      <g key={i} className="crushed-height">
        <path d={bracket} stroke={paint('--crushed-ink')} strokeWidth={1.1} />
        {isClear && (
          <text x={x + 10} y={y} fontWeight={600} fill={paint('--crushed-ink')}>
            {formatNumber(height * factor, height * factor < 100 ? 2 : 3)}
            {hasUnits && <tspan fontWeight={400} fontSize={0.85 * fontSize}>{`\u2009${label}`}</tspan>}
          </text>
        )}
      </g>
    );
  });
}

export function LayerPath({
  layer,
  d,
  paint = cssColor,
  weight = 1,
}: {
  layer: Layer;
  d: string;
  paint?: OneProps['paint'];
  weight?: number;
}) {
  const { fill, stroke, width, opacity } = LAYERS[layer];
  return (
    <path
      data-layer={layer}
      d={d}
      fill={fill === undefined ? undefined : paint(fill)}
      stroke={stroke === undefined ? undefined : paint(stroke)}
      strokeWidth={width && Number((width * weight).toFixed(2))}
      fillOpacity={opacity}
      strokeOpacity={opacity}
    />
  );
}

function Column({
  scrub,
  display,
  bare,
  hoops,
  ...one
}: OneProps & Pick<ColumnsProps, 'scrub' | 'display' | 'bare' | 'hoops'>) {
  const { pictured, layout, paint } = one;
  const { run, shearDrift } = pictured;
  const row = Math.min(pictured.row ?? shownRow(run, scrub), run.rows - 1);
  if (row < 0) return null;
  const drawing = drawColumn(run, row, layout.framing, shearDrift);
  const weight = Math.min(1.8, Math.max(0.6, Math.sqrt(layout.framing.width / 64)));
  return (
    <>
      {(Object.keys(LAYERS) as Layer[]).map(
        (layer) =>
          layer !== (hoops ? 'joints' : 'hiddenHoops') &&
          drawing.paths[layer] && (
            <LayerPath key={layer} layer={layer} d={drawing.paths[layer]} paint={paint} weight={weight} />
          ),
      )}
      {!bare && <Top {...one} drawing={drawing} row={row} />}
      {!bare && <Dimensions {...one} drawing={drawing} display={display} />}
    </>
  );
}

export function ColumnsSvg(props: ColumnsProps) {
  const { columns, width, height, scrub, display, bare, hoops, paint = cssColor } = props;
  const layout = layOut(props);
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      overflow="visible"
      fill="none"
      strokeLinejoin="round"
      fontSize={layout.fontSize}
    >
      {columns.map((pictured, i) => (
        <g
          key={i}
          transform={`translate(${Math.round(i * layout.cell + layout.axis)} ${Math.round(layout.ground)})`}
        >
          <Footing pictured={pictured} layout={layout} paint={paint} bare={bare} />
          <Column {...{ pictured, layout, paint, scrub, display, bare, hoops }} />
        </g>
      ))}
    </svg>
  );
}

/** What a reader must know of a picture's scale. */
export function scaleNote(props: ColumnsProps): string {
  const { shownHeight, isWhole, magnification, depth, height } = layOut(props).framing;
  const { factor, label } = displayUnit('length', props.columns[0].run.model.units, props.display);
  const shown = Number((shownHeight * factor).toPrecision(2));
  return [
    isWhole ? 'Whole height' : `Lowest ${formatNumber(shown)} ${label}`,
    magnification > 1 && `sway ×${magnification}`,
    depth > 1.05 * height && 'widened',
  ]
    .filter(Boolean)
    .join(', ');
}
