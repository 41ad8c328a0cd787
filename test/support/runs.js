import { runPushover } from '../../src/engine/pushover.ts';
import { withValue } from '../../src/model/edit.ts';
import { benchmark } from '../../src/model/examples/benchmark.ts';
import { parseModel } from '../../src/model/parse.ts';
import { variantsOf } from '../../src/study/plan.ts';
import { emptyRun } from '../../src/study/run.ts';

/** The benchmark column, with some fields changed: `{ 'loading.axial': 0 }`. */
export function benchmarkWith(changes = {}) {
  const edit = (model, [path, value]) => withValue(model, path.split('.'), value);
  return parseModel(Object.entries(changes).reduce(edit, benchmark));
}

/** A finished run, as the studio holds it. */
export function solved(model) {
  const result = runPushover(model);
  return { ...emptyRun(model), state: 'done', result, rows: result.force.length };
}

/** One panel's runs, finished. */
export function solvedSeries(model, method, display) {
  return variantsOf(model, method, display).map((variant) => ({ ...variant, run: solved(variant.model) }));
}
