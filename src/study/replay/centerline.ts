import type { Recorder } from '../../engine/recorder.ts';
import type { Result } from '../../engine/result.ts';
import type { Model } from '../../model/types.ts';

/** The deformed axis of the column, at a position from 0 to 1 along an element. */
export type Centerline = (
  element: number,
  position: number,
) => { height: number; sway: number; slope: number };

/** A displacement-based element bends as the cubic through its nodes, and a force-based one kinks at its stations. */
export function centerlineAt(model: Model, result: Result, recorder: Recorder, row: number): Centerline {
  const nodes = recorder.nodes(row);
  return (element, t) => {
    const [lower, upper] = [nodes[element], nodes[element + 1]];
    const length = upper.height - lower.height;
    const height = lower.height + t * length;
    // A counter-clockwise rotation leans toward −X.
    if (model.mesh.formulation === 'force') {
      let [sway, slope] = [lower.x - lower.rotation * t * length, -lower.rotation];
      recorder.stations.forEach((station, i) => {
        if (station.element !== element || station.position >= t) return;
        const kink = -result.curvature[row][i] * station.weight;
        sway += kink * (height - station.height);
        slope += kink;
      });
      return { height, sway, slope };
    }
    const chord = (upper.x - lower.x) / length;
    const [a, b] = [-lower.rotation - chord, -upper.rotation - chord];
    return {
      height,
      sway: lower.x + length * t * (chord + a * (1 - t) ** 2 - b * t * (1 - t)),
      slope: chord + a * (1 - t) * (1 - 3 * t) + b * t * (3 * t - 2),
    };
  };
}
