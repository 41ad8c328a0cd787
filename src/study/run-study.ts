// A whole study at once, for the library and the command line. The studio streams the same runs from its workers.
import type { Result } from '../engine/result.ts';
import { parseModel } from '../model/parse.ts';
import { studyOf } from '../model/study.ts';
import type { Method, Model } from '../model/types.ts';
import { usualDisplay } from '../model/units.ts';
import { ownMeasures, type Measures } from './measures.ts';
import { variantsOf, type Variant } from './plan.ts';
import { methodRemarks } from './remarks.ts';
import { solveRun } from './run.ts';
import { verdictOf, type Verdict } from './verdict.ts';

export interface StudyRun extends Pick<Variant, 'method' | 'name' | 'varied' | 'value' | 'model'> {
  /** Absent, with an `error`, if refining the model took it past a limit. */
  result?: Result;
  error?: string;
  /** In the model's units, but the drift in percent. */
  measures: Measures;
}

export interface StudyVerdict extends Verdict {
  method: Method;
  /** What a reader must be told beside it, such as why a run ended early. */
  remarks: string[];
}

export interface StudyResult {
  /** Method by method, each from coarse to fine or in the order of its sweep. */
  runs: StudyRun[];
  /** One for each method. */
  verdicts: StudyVerdict[];
}

/** Runs the model's study and judges each method, as Compare does. Throws a `ModelError` if the model is bad. */
export function runStudy(input: Model): StudyResult {
  const model = parseModel(input);
  const display = usualDisplay(model.units);
  const study: StudyResult = { runs: [], verdicts: [] };
  for (const method of studyOf(model).methods) {
    const series = variantsOf(model, method, display).map((one) => ({ ...one, run: solveRun(one.model) }));
    study.verdicts.push({ method, ...verdictOf(series, display), remarks: methodRemarks(series, display) });
    for (const { name, varied, value, run } of series) {
      const { result, error } = run;
      study.runs.push({
        method,
        name,
        varied,
        value,
        model: run.model,
        result,
        error,
        measures: ownMeasures(run),
      });
    }
  }
  return study;
}
