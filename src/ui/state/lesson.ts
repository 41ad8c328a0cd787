import { create } from 'zustand';

/** What the rest of the studio knows of an open lesson: its title, and the parameters of its step's link. */
export const useOpenLesson = create<{ title: string; parameters: Record<string, string> } | undefined>(
  () => undefined,
);
