import { wrap } from 'comlink';
import type { WorkerClient } from './latest.ts';
import type { SectionAnalyses } from './section.worker.ts';

export type AnalysisName = keyof SectionAnalyses;
export type QuestionOf<Name extends AnalysisName> = Parameters<SectionAnalyses[Name]>[0];
export type AnswerOf<Name extends AnalysisName> = ReturnType<SectionAnalyses[Name]>;

export function spawnSectionWorker<Name extends AnalysisName>(
  name: Name,
): WorkerClient<QuestionOf<Name>, AnswerOf<Name>> {
  const worker = new Worker(new URL('./section.worker.ts', import.meta.url), { type: 'module' });
  const analyses = wrap<Record<string, (question: unknown) => unknown>>(worker);
  let fail: ((error: Error) => void) | undefined;
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    fail?.(new Error(event.message || 'its script did not load'));
  });
  return {
    ask: (question) =>
      new Promise((resolve, reject) => {
        fail = reject;
        (analyses[name](question) as Promise<AnswerOf<Name>>).then(resolve, reject);
      }),
    terminate: () => worker.terminate(),
  };
}
