import { Moon, Sun } from 'lucide-react';
import { IconButton } from '../controls/Button.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { TabList } from '../controls/TabList.tsx';
import { KeepButtons } from '../features/files/HistoryButtons.tsx';
import { useTheme } from '../state/theme.ts';
import { setView, useView } from '../state/view.ts';
import { isEmbedded } from '../state/modes.ts';
import { OpenInStudio, PresentButton } from '../features/share/Teaching.tsx';
import { ExampleMenu } from './ExampleMenu.tsx';
import { FileMenu } from './FileMenu.tsx';
import { VIEWS } from './views.ts';

export function Header() {
  const units = useView((state) => state.units);
  const otherTheme = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <header className="header">
      <h1 className="brand">
        <img src="icon.svg" alt="" width={24} height={24} />
        <span>Column Pushover Studio</span>
      </h1>
      {!isEmbedded && <ExampleMenu />}
      <TabList label="Views" tabs={VIEWS} />
      <div className="header-tools">
        {isEmbedded ? (
          <OpenInStudio />
        ) : (
          <>
            <KeepButtons />
            <FileMenu />
            <PresentButton />
          </>
        )}
        <Segmented
          label="Units"
          value={units}
          options={['SI', 'US']}
          onChange={(next) => setView({ units: next })}
        />
        <IconButton
          label={`Use the ${otherTheme} theme`}
          icon={otherTheme === 'dark' ? Moon : Sun}
          onClick={() => setView({ theme: otherTheme })}
        />
      </div>
    </header>
  );
}
