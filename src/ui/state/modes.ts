// The two ways of showing the studio to a class. Both are flags in the address, so a reload keeps them.
import { addressParameters, changeAddress } from './address.ts';
import { setView } from './view.ts';

/** A change of it reloads the page. */
export const isEmbedded = addressParameters().has('embed');

export function present(presenting: boolean) {
  setView({ presenting });
  changeAddress({ present: presenting ? '' : undefined });
}
