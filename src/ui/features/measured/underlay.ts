// Once loaded, this keeps what was measured under the force plots of every view.
import { setUnderlay } from '../../results/underlays.ts';
import { underlayOf } from './curves.ts';
import { useMeasured, type ShownRecord } from './store.ts';

function layUnderPlots({ shown }: { shown?: ShownRecord }) {
  setUnderlay('measured', (model, display) => ({
    ...underlayOf(model, display, shown?.digest),
    source: shown?.source.name,
  }));
}
layUnderPlots(useMeasured.getState());
useMeasured.subscribe(layUnderPlots);
