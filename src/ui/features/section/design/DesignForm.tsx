import { ArrowRight } from 'lucide-react';
import { useEffect, useRef } from 'react';
import {
  DESIGN_INPUTS,
  designChoices,
  designSection,
  OPTION_LABELS,
  type DerivedKey,
  type Design,
  type DesignChoice,
  type DesignInput,
} from '../../../../model/detailing/index.ts';
import { withValue } from '../../../../model/edit.ts';
import { valueAt } from '../../../../model/problems.ts';
import { Button } from '../../../controls/Button.tsx';
import { Message } from '../../../controls/Field.tsx';
import { Fold } from '../../../controls/Fold.tsx';
import { NumberField } from '../../../controls/NumberField.tsx';
import { SelectField } from '../../../controls/SelectField.tsx';
import { useModel } from '../../../state/model.ts';
import { PERCENT, useUnit, withUnit } from '../../../state/units.ts';
import { setView, useView } from '../../../state/view.ts';
import { Group } from '../Card.tsx';
import { useChosen } from '../../../editor/chosen.ts';
import { commitDesign } from './commit.ts';
import { ShapePicker } from './ShapePicker.tsx';

/** What the hoops do for the core, in a sentence. */
function Confinement({ design }: { design: Design }) {
  const { derived } = designSection(design, useModel().units);
  const stress = useUnit('stress');
  const valueOf = (key: DerivedKey) => derived.find((line) => line.key === key)!.value;
  const overridden = derived.filter((line) => line.overridden).map((line) => line.symbol);
  return (
    <div className="callout">
      <p>
        With hoops of <strong>{withUnit(valueOf('hoopRatio'), PERCENT)}</strong> by volume, the core reaches{' '}
        <strong>{withUnit(valueOf('coreStrength'), stress)}</strong> at a strain of{' '}
        <strong>{withUnit(valueOf('corePeakStrain'), PERCENT)}</strong>.
      </p>
      {overridden.length > 0 && (
        <Message tone="warning">Overridden, so not following the drawing: {overridden.join(', ')}.</Message>
      )}
      <Button icon={ArrowRight} onClick={() => setView({ sectionPage: 'formulas' })}>
        See the formulas
      </Button>
    </div>
  );
}

/** Every field follows from the descriptions in model/detailing/inputs.ts. */
export function DesignForm({ design, takesFocus }: { design: Design; takesFocus: boolean }) {
  const { name } = useChosen();
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!takesFocus) return;
    const first = form.current!.querySelector('input')!;
    first.focus();
    first.select();
  }, [takesFocus]);

  const display = useView((state) => state.units);
  const asBarSize = (help: string) => ({
    bar: true,
    help: display === 'US' ? `${help} Or a size: #4.` : help,
  });
  const set = (key: string) => (value: unknown) => commitDesign(withValue(design, [key], value), name);
  const numberOf = ({
    key,
    label,
    symbol,
    help,
    quantity,
    optional,
    sameAs,
    default: fallback,
  }: DesignInput) => (
    <NumberField
      key={key}
      {...{ label, symbol, help, quantity }}
      {...(key.endsWith('Diameter') && asBarSize(help))}
      value={valueAt(design, [key]) as number | undefined}
      fallback={sameAs ? (valueAt(design, [sameAs]) as number) : fallback}
      onCommit={set(key)}
      onClear={optional ? () => set(key)(undefined) : undefined}
    />
  );
  const choiceOf = ({ key, label, help, options, group }: DesignChoice) => (
    <SelectField
      key={key}
      {...{ label, help, options }}
      names={OPTION_LABELS}
      stacked={group === 'Modelling'}
      value={valueAt(design, [key]) as string}
      onCommit={set(key)}
    />
  );
  const [inputs, choices] = [DESIGN_INPUTS[design.type], designChoices(design.type)];
  const isMain = ({ key, group }: DesignChoice) => group !== 'Modelling' || key === 'confinement';
  const groupOf = (title: DesignInput['group']) => (
    <Group title={title}>
      {choices.filter((choice) => choice.group === title).map(choiceOf)}
      {inputs.filter((input) => input.group === title && !input.optional).map(numberOf)}
    </Group>
  );
  return (
    <>
      <ShapePicker design={design} onCommit={(next) => commitDesign(next, name)} />
      <div ref={form} className="form-columns">
        {groupOf('Concrete')}
        {groupOf('Bars')}
        {groupOf('Hoops')}
        <Group title="Confinement">
          {choices.filter(({ key }) => key === 'confinement').map(choiceOf)}
          <Confinement design={design} />
        </Group>
      </div>
      <Fold title="More" summary={`${design.concrete}, ${design.steel}`}>
        <div className="form-columns">
          {choices.filter((choice) => !isMain(choice)).map(choiceOf)}
          {inputs.filter((input) => input.optional).map(numberOf)}
        </div>
      </Fold>
    </>
  );
}
