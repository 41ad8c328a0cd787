import { installedFeatures, type SlotName } from '../state/feature.ts';

/** What the features put in one place of the page, in their order. */
export function Slot({ name }: { name: SlotName }) {
  return installedFeatures().map(({ slots }, i) => {
    const Part = slots?.[name];
    return Part && <Part key={i} />;
  });
}
