import { useEffect, useRef } from 'react';
import { modelStore } from '../../state/model.ts';

const phone = matchMedia('(max-width: 800px)');

/** A phone shows one panel at a time, and R moves only the nonlocal one. Gives the ref for that panel. */
export function useShownWhenRChanges(isNonlocal: boolean) {
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isNonlocal) return;
    return modelStore.subscribe(({ model }, { model: before }) => {
      const isEditOfR = model.nonlocal.length !== before.nonlocal.length && model.section === before.section;
      if (isEditOfR && phone.matches) panel.current?.scrollIntoView({ block: 'nearest' });
    });
  }, [isNonlocal]);
  return panel;
}
