import { setView } from '../state/view.ts';

export interface LinkParameter {
  /** The page is a guest, as in a course page: it neither shows the visitor's own work nor saves. */
  guest?: boolean;
  /** Called once the link's column, if it has one, is open. It should `import()` what it needs. */
  apply?(value: string, all: URLSearchParams): unknown;
}

/**
 * The readable parameters of a link, such as `#lesson=mesh&step=unload` or `#embed&column=…`, in the order in
 * which they are applied. One that another reads needs only `{}`. Once released, a name never changes.
 */
export const LINK_PARAMETERS: Record<string, LinkParameter> = {
  embed: { guest: true },
  present: { apply: () => setView({ presenting: true }) },
  lesson: {
    apply: async (id, all) =>
      (await import('../features/lessons/session.ts')).followLessonLink(id, all.get('step')),
  },
  step: {},
};
