import { useStore } from 'zustand';
import { endGesture, modelStore } from './model.ts';

export function undo() {
  endGesture();
  modelStore.temporal.getState().undo();
}

export function redo() {
  endGesture();
  modelStore.temporal.getState().redo();
}

export const useCanUndo = () => useStore(modelStore.temporal, ({ pastStates }) => pastStates.length > 0);
export const useCanRedo = () => useStore(modelStore.temporal, ({ futureStates }) => futureStates.length > 0);
