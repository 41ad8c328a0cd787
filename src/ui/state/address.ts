/** Parameters go after the #, which no server sees. An empty value gives a bare name: `#embed`. */
export function linkWith(parameters: Record<string, string>): string {
  const fragment = new URLSearchParams(parameters).toString().replace(/=(?=&|$)/g, '');
  return `${location.href.split('#')[0]}${fragment && '#'}${fragment}`;
}

export const addressParameters = () => new URLSearchParams(location.hash.slice(1));

/** Sets some parameters of the page's own address, or with undefined removes them. The others stay. */
export function changeAddress(change: Record<string, string | undefined>) {
  const all = Object.entries({ ...Object.fromEntries(addressParameters()), ...change });
  const kept = all.filter((entry): entry is [string, string] => entry[1] !== undefined);
  history.replaceState(null, '', linkWith(Object.fromEntries(kept)));
}
