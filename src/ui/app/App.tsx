import { Tabs } from 'radix-ui';
import { Suspense } from 'react';
import { Slot } from '../controls/Slot.tsx';
import { useOpenLesson } from '../state/lesson.ts';
import { MainControls } from '../editor/sidebar/MainControls.tsx';
import { Sidebar } from '../editor/sidebar/Sidebar.tsx';
import { useDialog } from '../state/dialog.ts';
import { setView } from '../state/view.ts';
import { isEmbedded } from '../state/modes.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { Scrubber } from './Scrubber.tsx';
import { useCurrentView } from './views.ts';

export function App() {
  const { id, title, Component, sidebar, scrubber } = useCurrentView();
  const { dialog } = useDialog();
  const lesson = useOpenLesson();
  return (
    <Tabs.Root
      className={isEmbedded ? 'app embedded' : 'app'}
      value={id}
      onValueChange={(view) => setView({ view, playing: false })}
    >
      <Header />
      <Slot name="banner" />
      <div className="workspace">
        {lesson && (
          <aside className="sidebar lesson" aria-label="Lesson">
            <ErrorBoundary what="The lesson">
              <Suspense>
                <Slot name="sidePanel" />
              </Suspense>
            </ErrorBoundary>
          </aside>
        )}
        {sidebar && !lesson && (
          <aside className="sidebar" aria-label="Model">
            <ErrorBoundary what="The sidebar">{isEmbedded ? <MainControls /> : <Sidebar />}</ErrorBoundary>
          </aside>
        )}
        <main className="stage">
          <Tabs.Content key={id} className="view" value={id} tabIndex={-1}>
            <ErrorBoundary what={`The ${title} view`}>
              <Suspense>
                <Component />
              </Suspense>
            </ErrorBoundary>
          </Tabs.Content>
          {scrubber && <Scrubber />}
        </main>
      </div>
      <ErrorBoundary what="The dialog">
        <Suspense>{dialog}</Suspense>
      </ErrorBoundary>
      <Notices />
    </Tabs.Root>
  );
}
