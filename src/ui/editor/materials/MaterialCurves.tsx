import { useMemo } from 'react';
import { Plot } from '../../plot/Plot.tsx';
import { useModel } from '../../state/model.ts';
import { useUnit } from '../../state/units.ts';
import { materialPlots, materialSummary } from './materialPlots.ts';

export default function MaterialCurves({ name }: { name: string }) {
  const material = useModel().materials[name];
  const { label, factor } = useUnit('stress');
  // Every edit makes new materials, and only an edit of this one should redraw it.
  const content = JSON.stringify(material);
  const { monotonic, cyclic } = useMemo(
    () => materialPlots(name, JSON.parse(content), { label, factor }),
    [name, content, label, factor],
  );
  return (
    <div className="material-curves">
      <div>
        <h3>Monotonic, tension positive</h3>
        <Plot spec={monotonic} />
      </div>
      <div>
        <h3>Cyclic</h3>
        <Plot spec={cyclic} />
      </div>
      <p>{materialSummary(material, { label, factor })}</p>
    </div>
  );
}
