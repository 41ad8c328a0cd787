import { useId, useState } from 'react';
import type { Quantity } from '../../model/units.ts';
import { useUnit, type Unit } from '../state/units.ts';
import { Field, refusal, type Commit, type Described } from './Field.tsx';
import { formatNumber, readNumber, roundUp } from '../../model/format.ts';
import { Slider } from './Slider.tsx';
import { useDraft } from './useDraft.ts';

export interface NumberFieldProps extends Described {
  /** In the model's units, as are `fallback`, `slider` and what `onCommit` gets. */
  value: number | undefined;
  onCommit: Commit<number>;
  quantity?: Quantity;
  /** In place of `quantity`, for a percentage or an angle. */
  unit?: Unit;
  /** Lets the field be emptied. */
  onClear?: Commit<void>;
  /** What an empty field stands for. */
  fallback?: number;
  /** Adds a slider over about this range. The box takes any value. */
  slider?: [number, number];
  /** For a box that takes more than plain numbers. It gives the value in the unit that is shown. */
  read?: typeof readNumber;
}

/** Round ends and a round step, in the units that are shown. */
function sliderScale([least, most]: [number, number], factor: number) {
  const step = roundUp(((most - least) * factor) / 200) || 1;
  return {
    step,
    min: Math.ceil((least * factor) / step) * step,
    max: Math.ceil((most * factor) / step) * step,
  };
}

export function NumberField(props: NumberFieldProps) {
  const {
    value,
    onCommit,
    onClear,
    quantity = 'none',
    unit,
    fallback,
    slider,
    read = readNumber,
    ...described
  } = props;
  const id = useId();
  const quantityUnit = useUnit(quantity);
  const { label: unitLabel, factor } = unit ?? quantityUnit;
  const show = (number?: number) => (number === undefined ? '' : formatNumber(number * factor));
  const [slid, setSlid] = useState<{ from?: number; error?: string }>({});

  const { input, error } = useDraft(show(value), (text) => {
    const cleared = onClear && text.trim() === '';
    const reading = read(text);
    if (!cleared && reading.error !== undefined) return { error: reading.error };
    const next = cleared ? undefined : reading.value! / factor;
    const reason = refusal(next === undefined ? onClear!() : onCommit(next), described.label, text);
    return reason ? { error: reason } : { shown: show(next) };
  });

  const track = slider && (
    <Slider
      edits
      aria-label={`${described.label} slider`}
      aria-valuetext={`${show(value ?? fallback)} ${unitLabel}`}
      value={(value ?? fallback ?? 0) * factor}
      {...sliderScale(slider, factor)}
      onChange={(next) => {
        const reason = refusal(onCommit(next / factor), described.label, formatNumber(next));
        setSlid({ from: value, error: reason });
      }}
    />
  );
  return (
    <Field
      id={id}
      error={error ?? (slid.from === value ? slid.error : undefined)}
      below={track}
      {...described}
    >
      <span className="box">
        <input
          id={id}
          aria-describedby={`${id}-unit ${id}-notes`}
          placeholder={show(fallback) || (onClear && 'none')}
          {...input}
        />
        <span id={`${id}-unit`} className="unit">
          {unitLabel}
        </span>
      </span>
    </Field>
  );
}
