import { useState, type ComponentProps, type CSSProperties, type SyntheticEvent } from 'react';
import { beginGesture, endGesture } from '../state/model.ts';
import { dragTo, releaseDrag } from '../state/drag.ts';

interface Props extends Omit<ComponentProps<'input'>, 'onChange'> {
  value: number;
  min: number;
  max: number;
  step: number;
  /** It edits the model, so `onChange` is called once for each round of a drag, while the thumb follows the hand. */
  edits?: boolean;
  onChange(value: number): void;
}

function letGo(event: SyntheticEvent) {
  releaseDrag();
  endGesture(event);
}

/** One drag, or one held key, is one undo step. */
export function Slider({ onChange, edits, value: told, ...input }: Props) {
  const [ahead, setAhead] = useState<number>();
  const value = ahead ?? told;
  const share = Math.min(1, Math.max(0, (value - input.min) / (input.max - input.min || 1)));
  const move = (next: number) => {
    if (!edits) return onChange(next);
    setAhead(next);
    dragTo(() => {
      onChange(next);
      setAhead(undefined);
    });
  };
  return (
    <input
      type="range"
      className="slider"
      style={{ '--share': share } as CSSProperties}
      value={value}
      onChange={(event) => move(event.target.valueAsNumber)}
      onPointerDown={beginGesture}
      onPointerUp={letGo}
      onPointerCancel={letGo}
      onKeyDown={(event) => event.repeat || beginGesture(event)}
      onKeyUp={letGo}
      onBlur={letGo}
      {...input}
    />
  );
}
