import { useEffect, useState } from 'react';
import { shareLink } from './links.ts';

/** The link to what was on screen when the component appeared. It is empty until it has been packed. */
export function useShareLink(flag?: string): { link: string; error?: string } {
  const [state, setState] = useState<{ link: string; error?: string }>({ link: '' });
  useEffect(() => {
    shareLink(flag ? { [flag]: '' } : {}).then(
      (link) => setState({ link }),
      ({ message }: Error) => setState({ link: '', error: `${message} Share the model file instead.` }),
    );
  }, [flag]);
  return state;
}

export const isOwnComputer = () => ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
