import type { Lesson } from '../lesson.ts';
import { averaging } from './averaging.ts';
import { cures } from './regularization.ts';
import { laboratory } from './laboratory.ts';
import { length } from './length.ts';
import { localization } from './localization.ts';
import { mesh } from './mesh.ts';

export const LESSONS: Lesson[] = [mesh, localization, averaging, length, cures, laboratory];
