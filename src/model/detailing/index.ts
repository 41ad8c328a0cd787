export { applyDesign, designSection, detachDesign, matchesDesign, type DesignedSection } from './apply.ts';
export { DEFAULT_MODELING, defaultDesign, withShape } from './defaults.ts';
export { DERIVED, type DerivedGroup, type DerivedKey, type DerivedValue } from './derived.ts';
export { barCount, cageSize, grossArea, hoopSize, steelArea } from './geometry.ts';
export {
  DESIGN_INPUTS,
  designChoices,
  OPTION_LABELS,
  type DesignChoice,
  type DesignInput,
  type InputGroup,
} from './inputs.ts';
export { keepingSuggestedLength, suggestedNonlocalLength } from './nonlocal-length.ts';
export { SHAPES, type Design, type RectangularDesign, type RoundDesign, type Shape } from './types.ts';
