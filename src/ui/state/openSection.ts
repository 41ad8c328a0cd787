import { setView, type SectionPage } from './view.ts';

/** Goes to a page of the Section view, from anywhere. */
export function openSection(sectionPage: SectionPage) {
  setView({ view: 'section', sectionPage, playing: false });
}
