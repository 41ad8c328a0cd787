import { placeName, type Place } from '../tcl/errors.ts';

/**
 * From the gravest: a likely mistake in the script, a reason why the curve may differ from OpenSees's, something left
 * out that does not change the curve, or a plain fact.
 */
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

const MAX_OF_ONE_KIND = 100;

export class Notices {
  private readonly known = new Map<string, Notice>();
  private readonly counts = { warning: 0, approximated: 0, ignored: 0, note: 0 };

  /** A line in a loop gets one notice, although its numbers change. */
  add(kind: NoticeKind, message: string, place?: Place): void {
    if (this.counts[kind] > MAX_OF_ONE_KIND) return;
    const key = `${place && placeName(place)} ${message.replace(/-?\d[-+\d.e]*/g, '')}`;
    if (this.known.has(key)) return;
    const more = `There are more notices of this kind than the ${MAX_OF_ONE_KIND} that are listed.`;
    this.known.set(
      key,
      ++this.counts[kind] > MAX_OF_ONE_KIND ? { kind, message: more } : { kind, message, place },
    );
  }

  moveTo(other: Notices): void {
    for (const { kind, message, place } of this.known.values()) {
      other.add(kind, message, place);
      this.counts[kind]--;
    }
    this.known.clear();
  }

  list(): Notice[] {
    return [...this.known.values()];
  }
}
