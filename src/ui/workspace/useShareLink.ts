import { useEffect, useState } from 'react';
import { shareLink } from './links.ts';

/** The link to what is on screen, with some readable parameters. It is empty until it has been packed. */
export function useShareLink(parameters: Record<string, string> = {}): { link: string; error?: string } {
  const [state, setState] = useState<{ link: string; error?: string }>({ link: '' });
  const query = String(new URLSearchParams(parameters));
  useEffect(() => {
    shareLink(Object.fromEntries(new URLSearchParams(query))).then(
      (link) => setState({ link }),
      ({ message }: Error) => setState({ link: '', error: `${message} Share the model file instead.` }),
    );
  }, [query]);
  return state;
}

export const isOwnComputer = () => ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
