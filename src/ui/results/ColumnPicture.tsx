import { useEffect, useRef, type PointerEvent } from 'react';
import { useSize } from '../controls/useSize.ts';
import { usePlotScale } from '../plot/Plot.tsx';
import { useView } from '../state/view.ts';
import { scaleNote, type ColumnsProps } from './columnLayout.ts';
import { ColumnsSvg } from './ColumnsSvg.tsx';
import { pushBy, pushByKey } from './push.ts';

export interface Picture extends Pick<ColumnsProps, 'columns' | 'whole' | 'zone' | 'slots' | 'hoops'> {
  /** What the columns have in common, such as their method. */
  title?: string;
}

/** The pictures on screen, by their element. Exports read it. */
export const shownPictures = new Map<HTMLElement, Picture>();

/** A drag of this many pixels makes the whole push. */
const FULL_PUSH = 160;

/** Fills its parent and follows the scrubber. A drag or the arrow keys push the columns. */
export function ColumnPicture(picture: Picture) {
  const { title, ...shown } = picture;
  const frame = useRef<HTMLDivElement>(null);
  const grip = useRef(0);
  const { width, height } = useSize(frame);
  const scrub = useView((state) => state.scrub);
  const display = useView((state) => state.units);
  const props = { ...shown, width, height, scrub, display, fontSize: 11 * usePlotScale() };
  const { loading } = shown.columns.at(-1)!.run.model;

  useEffect(() => {
    const element = frame.current!;
    shownPictures.set(element, picture);
    return () => void shownPictures.delete(element);
  }, [picture]);

  function grab(event: PointerEvent) {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = event.clientX;
  }
  function drag(event: PointerEvent) {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const share = (event.clientX - grip.current) / FULL_PUSH;
    // At the end of a leg the grip slips, so that turning back takes effect at once.
    if (pushBy(loading, share) || Math.abs(share) > 0.25) grip.current = event.clientX;
  }
  return (
    <div
      ref={frame}
      className="column-picture"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an input cannot hold a drawing, nor follow cycles
      role="slider"
      tabIndex={0}
      aria-label={title ? `${title}: push the columns` : 'Push the column'}
      aria-valuenow={Math.round(100 * scrub)}
      aria-valuetext={`${Math.round(100 * scrub)}% of the loading`}
      title="Drag sideways to push, or use the arrow keys"
      onPointerDown={grab}
      onPointerMove={drag}
      onKeyDown={(event) => pushByKey(loading, event)}
    >
      {width > 40 && height > 60 && (
        <>
          <ColumnsSvg {...props} />
          <small>{scaleNote(props)}</small>
        </>
      )}
    </div>
  );
}
