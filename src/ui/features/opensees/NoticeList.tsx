import type { Notice, NoticeKind } from '../../../io/opensees/notices.ts';
import { placeName } from '../../../io/tcl/errors.ts';

const KIND_NAMES: Record<NoticeKind, string> = {
  warning: 'Check',
  approximated: 'Approximated',
  ignored: 'Left out',
  note: 'Note',
};

export function NoticeList({ notices }: { notices: Notice[] }) {
  if (notices.length === 0) return <p className="help">The column and its loading were read as written.</p>;
  return (
    <ul className="script-notices" aria-label="Notices">
      {notices.map(({ kind, message, place }, i) => (
        <li key={i}>
          <span className={`script-kind is-${kind}`}>{KIND_NAMES[kind]}</span>
          <span>
            {place && <b>{placeName(place)}. </b>}
            {message}
          </span>
        </li>
      ))}
    </ul>
  );
}
