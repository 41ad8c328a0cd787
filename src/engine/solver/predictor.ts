/** The path counts as smooth while the load factor's second difference changes by less than this share of itself. */
const SMOOTHNESS = 0.3;

/** Extrapolates the converged states by their backward differences. */
export class Predictor {
  private readonly increment: Float64Array;
  /** The change of the increment over the last two steps, if they were equal. */
  private readonly secondDifference: Float64Array;
  private readonly loadFactorIndex: number;
  private equalSteps = 0;
  private isSmooth = false;

  constructor(size: number, loadFactorIndex: number) {
    this.increment = new Float64Array(size);
    this.secondDifference = new Float64Array(size);
    this.loadFactorIndex = loadFactorIndex;
  }

  record(from: Float64Array, to: Float64Array, isEqualStep: boolean): void {
    const { increment, secondDifference, loadFactorIndex } = this;
    const before = secondDifference[loadFactorIndex];
    for (let i = 0; i < increment.length; i++) {
      const change = to[i] - from[i];
      secondDifference[i] = change - increment[i];
      increment[i] = change;
    }
    const now = secondDifference[loadFactorIndex];
    this.equalSteps = isEqualStep ? this.equalSteps + 1 : 1;
    this.isSmooth = this.equalSteps >= 3 && Math.abs(now - before) < SMOOTHNESS * Math.abs(now);
  }

  /** Along the last increment, scaled. */
  extrapolate(from: Float64Array, ratio: number, state: Float64Array): void {
    const { increment } = this;
    for (let i = 0; i < state.length; i++) state[i] = from[i] + ratio * increment[i];
  }

  /** Where the path is smooth, moves the extrapolation for one more equal step onto a parabola. */
  refine(state: Float64Array): void {
    const { secondDifference } = this;
    if (this.isSmooth) for (let i = 0; i < state.length; i++) state[i] += secondDifference[i];
  }
}
