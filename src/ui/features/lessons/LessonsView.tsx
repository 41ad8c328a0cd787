import { BarStage } from './stages/BarStage.tsx';
import { SectionStage } from './stages/SectionStage.tsx';
import { Catalog } from './Catalog.tsx';
import { usePlace } from './place.ts';
import './stages/stages.css';

const STAGES = { bar: BarStage, section: SectionStage };

export default function LessonsView() {
  const stage = usePlace((place) => place?.step.stage);
  const Content = stage ? STAGES[stage] : Catalog;
  return <Content />;
}
