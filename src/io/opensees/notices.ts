import { placeName, type Place } from '../tcl/errors.ts';

/** From the gravest: a likely mistake, a stand-in for what the script asks, something left out, or a plain fact. */
const NOTICE_KINDS = ['warning', 'approximated', 'ignored', 'note'] as const;
export type NoticeKind = (typeof NOTICE_KINDS)[number];

export interface Notice {
  kind: NoticeKind;
  message: string;
  place?: Place;
}

export const noticeText = ({ kind, message, place }: Notice) =>
  `${place ? `${placeName(place)}: ` : ''}${kind}: ${message}`;

export function inReadingOrder(notices: Notice[]): Notice[] {
  const rank = ({ kind }: Notice) => NOTICE_KINDS.indexOf(kind);
  const where = ({ place }: Notice) => (place ? placeName(place) : '');
  return notices.toSorted(
    (a, b) => rank(a) - rank(b) || where(a).localeCompare(where(b), 'en', { numeric: true }),
  );
}

const MAX_NOTICES = 200;

export class Notices {
  private readonly known = new Map<string, Notice>();
  private overflows = false;

  /** A line in a loop speaks once, although its numbers change. */
  add(kind: NoticeKind, message: string, place?: Place): void {
    const key = `${place && placeName(place)} ${message.replace(/-?\d[-+\d.e]*/g, '')}`;
    if (this.known.has(key)) return;
    if (this.known.size < MAX_NOTICES) this.known.set(key, { kind, message, place });
    else this.overflows = true;
  }

  list(): Notice[] {
    const message = `There are more notices than the ${MAX_NOTICES} of this kind that are listed.`;
    return [...this.known.values(), ...(this.overflows ? [{ kind: 'warning', message } as const] : [])];
  }
}
