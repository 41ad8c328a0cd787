import { METHOD_NAMES } from '../../../study/methods.ts';
import type { Variant } from '../../../study/plan.ts';
import { Segmented } from '../../controls/Segmented.tsx';
import { select } from '../../state/view.ts';

/** Chooses one run of the study: its method, and then its mesh. */
export function RunPicker({ variants, picked }: { variants: Variant[]; picked: Variant }) {
  const own = variants.filter(({ method }) => method === picked.method);
  return (
    <>
      <Segmented
        label="Method"
        value={picked.method}
        options={[...new Set(variants.map(({ method }) => method))]}
        names={Object.fromEntries(variants.map(({ method }) => [method, METHOD_NAMES[method].title]))}
        onChange={(method) => select({ method })}
      />
      <div className="row">
        <Segmented
          label={`Run, by ${picked.varied}`}
          value={String(picked.value)}
          options={own.map(({ value }) => String(value))}
          names={Object.fromEntries(own.map(({ value, tick }) => [value, tick]))}
          onChange={(value) => select({ run: Number(value) })}
        />
        {picked.noun}
      </div>
    </>
  );
}
