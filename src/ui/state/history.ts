import { useStore } from 'zustand';
import { endGesture, modelStore } from './model.ts';

export function travel(direction: 'undo' | 'redo') {
  endGesture();
  modelStore.temporal.getState()[direction]();
}

export function useCanTravel(direction: 'undo' | 'redo'): boolean {
  return useStore(
    modelStore.temporal,
    (history) => history[direction === 'undo' ? 'pastStates' : 'futureStates'].length > 0,
  );
}
