// The package's public surface. What is exported here stays in every later release.
export { convertModel } from '../model/convert.ts';
export { designColumn, type DrawnColumn } from '../model/detailing/column.ts';
export type { Design, Drawing } from '../model/detailing/types.ts';
export type { FailureMode } from '../model/capacity/shear.ts';
export type { Fiber } from '../model/fibers.ts';
export { LIMITS } from '../model/limits.ts';
export type { Material, MaterialOf, MaterialType } from '../model/materials.ts';
export { withElements, withNonlocalLength } from '../model/mesh.ts';
export { parseModel } from '../model/parse.ts';
export { InputError, ModelError, type Problem } from '../model/problems.ts';
export type { Model, Part, Section, Segment } from '../model/types.ts';
export type { UnitSystem } from '../model/units.ts';
export { runPushover, startPushover } from '../engine/checked.ts';
export { localizationLength, withFractureEnergy } from '../engine/regularization.ts';
export { materialResponse } from '../engine/materials/response.ts';
export {
  dissipatedEnergy,
  forceGap,
  strengthOf,
  type Curve,
  type Strength,
} from '../engine/measures/curve.ts';
export { hingeLength, peakCurvature } from '../engine/measures/profile.ts';
export type { Pushover } from '../engine/pushover.ts';
export { createRecorder, type FiberState, type Recorder, type SectionState } from '../engine/recorder.ts';
export type { FiberChoice } from '../engine/recorders/fiber-lookup.ts';
export type { ElementForces, NodeState } from '../engine/recorders/statics.ts';
export type { EventKind, Result, RunEvent, Status } from '../engine/result.ts';
export type { Station } from '../engine/stations.ts';
export type { Amount, MessageParts } from '../model/message.ts';
export { assess, type Assessment } from './assessment/assess.ts';
export type { Measures } from './measures.ts';
export { runStudy, type StudyResult, type StudyRun, type StudyVerdict } from './run-study.ts';
