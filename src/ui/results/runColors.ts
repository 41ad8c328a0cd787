import type { Variant } from '../../study/plan.ts';
import { meshColor, rankColor, type Color } from '../plot/colors.ts';

export type ColoredVariant = Variant & { color: Color };

/** A mesh is colored by its element count, and any other run by its rank within its method. */
export function withColors(variants: Variant[]): ColoredVariant[] {
  return variants.map((variant) => {
    const values = variants
      .filter(({ method }) => method === variant.method)
      .map(({ value }) => value)
      .sort((a, b) => a - b);
    const color =
      variant.varied === 'elements'
        ? meshColor(variant.value, values)
        : rankColor(values.indexOf(variant.value), values.length);
    return { ...variant, color };
  });
}
