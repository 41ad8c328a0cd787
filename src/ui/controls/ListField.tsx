import { useId } from 'react';
import type { Quantity } from '../../model/units.ts';
import { useUnit, type Unit } from '../state/units.ts';
import { Field, refusal, type Commit, type Described } from './Field.tsx';
import { formatNumber, readList } from '../../model/format.ts';
import { useDraft } from './useDraft.ts';

interface Props extends Described {
  value: number[];
  onCommit: Commit<number[]>;
  quantity?: Quantity;
  unit?: Unit;
  /** Counts, among which every comma separates. */
  whole?: boolean;
  /** How many numbers there must be, as for a point. */
  count?: number;
  stacked?: boolean;
}

/** Several numbers in one box. */
export function ListField({ value, onCommit, quantity = 'none', unit, whole, count, ...described }: Props) {
  const id = useId();
  const quantityUnit = useUnit(quantity);
  const { label: unitLabel, factor } = unit ?? quantityUnit;
  const show = (numbers: number[]) => numbers.map((number) => formatNumber(number * factor)).join(', ');
  const { input, error } = useDraft(show(value), (text) => {
    const reading = readList(text, whole);
    if (reading.error !== undefined) return { error: reading.error };
    if (count && reading.value.length !== count)
      return { error: `Type ${count} numbers, not ${reading.value.length}.` };
    const next = reading.value.map((number) => number / factor);
    const problems = onCommit(next);
    const culprit = reading.value[Number(problems?.[0]?.path.at(-1))];
    const reason = refusal(
      problems,
      `A number in “${described.label}”`,
      culprit === undefined ? text : formatNumber(culprit),
    );
    return reason ? { error: reason } : { shown: show(next) };
  });
  return (
    <Field id={id} error={error} {...described}>
      <span className="box wide">
        <input id={id} aria-describedby={`${id}-unit ${id}-notes`} {...input} />
        <span id={`${id}-unit`} className="unit">
          {unitLabel}
        </span>
      </span>
    </Field>
  );
}
