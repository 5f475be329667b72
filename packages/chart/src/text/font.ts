const MAX_REMEMBERED = 4000;
const fonts = new Map<string, Font>();
let ruler: OffscreenCanvasRenderingContext2D | undefined;

type FontStyle = Pick<CSSStyleDeclaration, 'fontStyle' | 'fontWeight' | 'fontSize' | 'fontFamily' | 'letterSpacing'>;

function measure(css: string, text: string): TextMetrics {
  ruler ??= new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  ruler.font = css;
  return ruler.measureText(text);
}

function fontShorthand({ fontStyle, fontWeight, fontSize, fontFamily }: FontStyle): string {
  return `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
}

/** Measures text on a canvas, which needs no page layout. */
export class Font {
  readonly key: string;
  readonly size: number;
  readonly ascent: number;
  /** The height of a line's box. */
  readonly height: number;
  private readonly css: string;
  private readonly spacing: number;
  private readonly widths = new Map<string, number>();

  static of(style: FontStyle): Font {
    const css = fontShorthand(style);
    // The sample's width changes when a web font arrives, and with it the key.
    const sample = measure(css, '0123 Ag');
    const key = `${css} ${style.letterSpacing} ${sample.width}`;
    if (fonts.size > 100) fonts.clear();
    const font = fonts.get(key) ?? new Font(key, css, style, sample);
    fonts.set(key, font);
    return font;
  }

  private constructor(key: string, css: string, style: FontStyle, sample: TextMetrics) {
    this.key = key;
    this.css = css;
    this.size = parseFloat(style.fontSize) || 12;
    this.spacing = parseFloat(style.letterSpacing) || 0;
    // Firefox before 116 does not give these. The guesses are enough for most fonts.
    this.ascent = sample.fontBoundingBoxAscent ?? this.size;
    this.height = this.ascent + (sample.fontBoundingBoxDescent ?? this.size * 0.3);
  }

  toJSON(): string {
    return this.key;
  }

  /** How far below a point the baseline lies when the line's box is centred on it. */
  get middle(): number {
    return this.ascent - this.height / 2;
  }

  width(text: string): number {
    if (this.widths.size > MAX_REMEMBERED) this.widths.clear();
    const width = this.widths.get(text) ?? measure(this.css, text).width + this.spacing * text.length;
    this.widths.set(text, width);
    return width;
  }

  /** The text, cut with an ellipsis if it is wider than `limit`. */
  shorten(text: string, limit: number): string {
    if (this.width(text) <= limit) return text;
    const characters = Array.from(text.slice(0, Math.max(limit, 2)));
    const cut = (length: number): string => `${characters.slice(0, length).join('').trimEnd()}…`;
    let length = Math.min(Math.ceil((characters.length * limit) / this.width(characters.join(''))), characters.length);
    while (length > 1 && this.width(cut(length)) > limit) length--;
    return cut(length);
  }
}
