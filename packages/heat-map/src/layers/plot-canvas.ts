import { resizeCanvas } from '@heat-map/chart';

/** For a small picture, making a 2D surface is the larger cost. For one that fills a page, reusing it is quicker. */
const SMALL_IMAGE = 100_000;

/** The largest canvas that every browser can make. The area is that of iOS. */
const LIMITS = { side: 32_767, area: 2 ** 24 };

/** The pixels of a plot, fewer if need be. The page stretches the canvas to the plot. */
export function withinCanvasLimits(wanted: { x: number; y: number }): { x: number; y: number } {
  const [x, y] = [wanted.x, wanted.y].map((pixels) => Math.min(pixels, LIMITS.side));
  const shrink = Math.min(Math.sqrt(LIMITS.area / (x * y)), 1);
  return { x: Math.floor(x * shrink), y: Math.floor(y * shrink) };
}

/** All charts paint through one, as each needs it only for a moment. */
let offscreen: OffscreenCanvas | undefined;

/** The canvases that take bitmaps. A canvas outlives the layer that first drew on it. */
const receivers = new WeakSet<HTMLCanvasElement>();

/** A canvas that takes bitmaps is wiped without a word when the GPU process restarts, so one 2D canvas listens for all. */
let lookout: HTMLCanvasElement | undefined;
const watched = new Set<WeakRef<HTMLCanvasElement>>();
const collected = new FinalizationRegistry<WeakRef<HTMLCanvasElement>>((receiver) => watched.delete(receiver));

function addReceiver(element: HTMLCanvasElement): void {
  const receiver = new WeakRef(element);
  receivers.add(element);
  watched.add(receiver);
  collected.register(element, receiver);
  if (lookout) return;
  lookout = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const useGpu = (): void => lookout?.getContext('2d')?.fillRect(0, 0, 1, 1);
  setTimeout(useGpu);
  lookout.addEventListener('contextrestored', ({ type }) => {
    useGpu();
    for (const each of watched) each.deref()?.dispatchEvent(new Event(type));
  });
}

/** Puts images on a canvas. Its first image decides how, since a canvas keeps its kind of context. */
export class PlotCanvas {
  readonly element: HTMLCanvasElement;
  /** Null if the canvas has a 2D context instead. */
  private receiver?: ImageBitmapRenderingContext | null;
  private readonly onWiped: () => void;

  /** `onWiped` is called when the browser has lost the pixels, as when its GPU process restarts. */
  constructor(element: HTMLCanvasElement, onWiped: () => void) {
    this.element = element;
    this.onWiped = onWiped;
    // Capturing puts it before the chart's own listener, which redraws.
    element.addEventListener('contextrestored', onWiped, true);
  }

  detach(): void {
    this.element.removeEventListener('contextrestored', this.onWiped, true);
  }

  clear(): void {
    this.receiver?.transferFromImageBitmap(null);
    resizeCanvas(this.element, 0, 0);
  }

  show(image: ImageData): void {
    const { element } = this;
    const { width, height } = image;
    offscreen ??= new OffscreenCanvas(width, height);
    for (const target of [element, offscreen]) resizeCanvas(target, width, height);
    offscreen.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
    // An export's canvas is off the page, and is read back through a 2D context.
    if (this.receiver === undefined)
      this.receiver =
        element.isConnected && (width * height <= SMALL_IMAGE || receivers.has(element))
          ? element.getContext('bitmaprenderer')
          : null;
    if (this.receiver && !receivers.has(element)) addReceiver(element);
    if (this.receiver) return this.receiver.transferFromImageBitmap(offscreen.transferToImageBitmap());
    const context = element.getContext('2d') as CanvasRenderingContext2D;
    context.globalCompositeOperation = 'copy';
    context.drawImage(offscreen, 0, 0);
  }
}
