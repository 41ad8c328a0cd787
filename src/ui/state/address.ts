import { create } from 'zustand';

/** Parameters go after the #, which no server sees. An empty value gives a bare name: `#embed`. */
export function linkWith(parameters: Record<string, string>): string {
  const fragment = new URLSearchParams(parameters).toString().replace(/=(?=&|$)/g, '');
  return `${location.href.split('#')[0]}${fragment && '#'}${fragment}`;
}

export const addressParameters = () => new URLSearchParams(location.hash.slice(1));

/** The parameters of the page's address, for components that show one. */
export const useAddress = create<Record<string, string | undefined>>(() => ({}));

/** Sets all the parameters of the page's own address. Those that are undefined are left out. */
export function setAddress(
  all: Record<string, string | undefined>,
  state: unknown = history.state,
  isNewEntry = false,
) {
  const kept = Object.fromEntries(
    Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
  history[isNewEntry ? 'pushState' : 'replaceState'](state, '', linkWith(kept));
  useAddress.setState(kept, true);
}

/** Sets some parameters, or with undefined removes them. The others stay. */
export function changeAddress(change: Record<string, string | undefined>) {
  setAddress({ ...Object.fromEntries(addressParameters()), ...change });
}
