/** A field applies its text after a pause. This applies it now, so that a save has what is on screen. */
export function applyTyping() {
  const box = document.activeElement;
  if (!(box instanceof HTMLInputElement) || box.dataset.applied !== 'false') return;
  box.blur();
  box.focus();
}
