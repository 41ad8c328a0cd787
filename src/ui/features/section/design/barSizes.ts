import { readNumber, type Reading } from '../../../../model/format.ts';

/** The nominal diameters of US bars, in inches. */
const DIAMETERS = new Map([
  ...[3, 4, 5, 6, 7, 8].map((eighths): [number, number] => [eighths, eighths / 8]),
  [9, 1.128],
  [10, 1.27],
  [11, 1.41],
  [14, 1.693],
  [18, 2.257],
]);

/** A diameter, or a size such as #8 or No. 8 as a US drawing gives it. `inch` is one inch in the box's unit. */
export function readDiameter(text: string, inch: number): Reading<number> {
  const size = /^(?:#|no\.?)\s*(\d+)$/i.exec(text.trim())?.[1];
  if (size === undefined) return readNumber(text);
  const diameter = DIAMETERS.get(Number(size));
  if (diameter === undefined)
    return { error: `There is no #${size} bar. The sizes are #3 to #11, #14 and #18.` };
  return { value: diameter * inch };
}
