const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Resolves just after the next frame has been painted. */
export function afterNextFrame() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(null));
  });
}

/** Watches for gaps in a 1 ms timer, and gives the function that stops and reports the longest. */
export function watchBlocks() {
  let [last, longest] = [performance.now(), 0];
  const beat = () => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
  };
  const timer = setInterval(beat, 1);
  return () => {
    beat();
    clearInterval(timer);
    return longest;
  };
}

/** Times from the call to the frame after the work is done, starting on a quiet page at a random point in a frame. */
export async function time(work) {
  await afterNextFrame();
  await pause(100 + Math.random() * 17);
  const stop = watchBlocks();
  const start = performance.now();
  await work();
  await afterNextFrame();
  return { time: performance.now() - start, block: stop() };
}
