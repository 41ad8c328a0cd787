// Runs in the page before the studio does, and notes what the user does and sees, on the page's own clock.
window.probe = { inputs: [], frames: [] };

addEventListener('input', ({ timeStamp }) => probe.inputs.push({ at: timeStamp }), true);

/** Each present curve is known by its force at the first step. */
function look() {
  const plots = [...document.querySelectorAll('[aria-label$="force against drift"] .plot-canvas')];
  const traces = plots.flatMap(({ data = [] }) => data);
  const stale = traces.some(({ hoverinfo }) => hoverinfo === 'skip');
  const curves = traces.filter(
    ({ mode, opacity, x }) => mode === 'lines' && opacity === 1 && x[0] === 0 && x.length > 1,
  );
  const busy = document.querySelector('[aria-busy="true"]') !== null;
  probe.frames.push({ at: performance.now(), firstForces: curves.map(({ y }) => y[1]), stale, busy });
}

// A message posted in a frame arrives once that frame has been painted.
const { port1, port2 } = new MessageChannel();
port1.onmessage = look;
requestAnimationFrame(function watch() {
  port2.postMessage(null);
  requestAnimationFrame(watch);
});
