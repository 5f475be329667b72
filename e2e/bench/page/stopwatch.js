const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Resolves just after the next frame has been painted. */
export function afterNextFrame() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(null));
  });
}

/** Runs a task of the highest priority every millisecond, and gives the function that stops and reports the longest gap. */
export function watchBlocks() {
  let [last, longest, watching] = [performance.now(), 0, true];
  const beat = () => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    if (watching) scheduler.postTask(beat, { priority: 'user-blocking', delay: 1 });
  };
  beat();
  return () => {
    watching = false;
    beat();
    return longest;
  };
}

function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/**
 * Times from the call to the frame after the work is done, starting on a quiet page at a random point in a frame.
 * Work that ends in an animation frame's callback is painted in that very frame, and is not charged for another.
 */
export async function time(work, { drawsInFrame } = {}) {
  await afterNextFrame();
  // No run should pay for the garbage of the one before.
  window.gc?.();
  await pause(100 + Math.random() * 17);
  const stop = watchBlocks();
  const start = performance.now();
  await work();
  await (drawsInFrame ? nextTask() : afterNextFrame());
  return { time: performance.now() - start, block: stop() };
}
