import { X } from 'lucide-react';
import { Button, IconButton } from '../controls/Button.tsx';
import { Message } from '../controls/Field.tsx';
import { dismiss, useNotices } from '../state/notices.ts';

export function Notices() {
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {useNotices().map((notice) => (
        <div key={notice.message} className="notice">
          <Message tone={notice.tone}>{notice.message}</Message>
          {notice.action && (
            <Button
              needsFields={false}
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton label="Dismiss" icon={X} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
