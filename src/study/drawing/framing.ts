// The one scale at which some columns are drawn side by side.
import type { Model } from '../../model/types.ts';
import { sectionsOf } from '../../model/consistency.ts';
import { faceLimits } from '../replay/damage-limits.ts';
import type { Framing } from './column-drawing.ts';

/** The magnified drift stays below this. */
const MAX_DRAWN_DRIFT = 0.13;
/** A column that would be thinner than this share of its room is widened. */
const MIN_WIDTH = 0.55;
/** No less than this share of a column is cut off. */
const MIN_CUT = 0.15;

const deepestSection = (model: Model) =>
  Math.max(
    ...sectionsOf(model).map(({ section }) => {
      const [least, most] = faceLimits(section, model.materials);
      return most.offset - least.offset;
    }),
  );

const largestDrift = ({ loading, column }: Model) =>
  loading.targets.reduce((most, target) => Math.max(most, Math.abs(target)), 0) / column.length;

/** `room` is the pixels for the body of one column. At least `minHeight` of each is shown, and more if it fits. */
export function frameColumns(models: Model[], room: { width: number; height: number }, minHeight: number) {
  const length = Math.max(...models.map(({ column }) => column.length));
  const depth = Math.max(...models.map(deepestSection)) || length / 10;
  const drift = Math.max(...models.map(largestDrift));
  const magnification = [100, 50, 20, 10, 5, 3, 2].find((times) => times * drift <= MAX_DRAWN_DRIFT) ?? 1;
  const fitting = Math.max(minHeight, (room.height * depth) / room.width);
  const shownHeight = fitting > (1 - MIN_CUT) * length ? length : fitting;
  const height = Math.min(room.height / shownHeight, room.width / depth);
  const framing: Framing = {
    shownHeight,
    height,
    depth: Math.max(height, (MIN_WIDTH * Math.min(room.width, room.height / 3)) / depth),
    magnification,
  };
  return { ...framing, isWhole: shownHeight === length, width: depth * framing.depth };
}
