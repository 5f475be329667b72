// Steps through the tags of a workbook's XML. Node has no DOMParser, and a tree of a large sheet would be slow.

const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)((?:\s+[\w.:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/y;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const CDATA = '<![CDATA[';
const attributePatterns = new Map<string, RegExp>();

function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[name as string],
  );
}

export class XmlCursor {
  /** The tag's name, without any prefix. */
  name = '';
  private attributes = '';
  private isEnd = false;
  private isEmpty = false;
  /** The text between the previous tag and this one. */
  private passed = '';
  private at = 0;
  private readonly xml: string;

  constructor(bytes: Uint8Array) {
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    this.xml = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  }

  get progress(): number {
    return this.at / this.xml.length;
  }

  private skipPast(mark: string, from: number): void {
    const end = this.xml.indexOf(mark, from);
    if (end < 0) throw new Error('its XML ends too soon');
    this.at = end + mark.length;
  }

  private step(): void {
    const { xml } = this;
    this.passed = '';
    for (;;) {
      const from = this.at;
      this.skipPast('<', from);
      const start = this.at - 1;
      if (start > from) this.passed += withoutEntities(xml.slice(from, start));
      TAG.lastIndex = start;
      const tag = TAG.exec(xml);
      if (tag) {
        this.isEnd = tag[1] !== '';
        this.name = tag[2];
        this.attributes = tag[3];
        this.isEmpty = tag[4] !== '';
        this.at = TAG.lastIndex;
        return;
      }
      if (xml.startsWith('<?', start)) this.skipPast('?>', start);
      else if (xml.startsWith('<!--', start)) this.skipPast('-->', start);
      else if (xml.startsWith(CDATA, start)) {
        this.skipPast(']]>', start);
        this.passed += xml.slice(start + CDATA.length, this.at - 3);
      } else throw new Error('its XML has a broken tag');
    }
  }

  /** Moves to the outermost element, and gives its name. */
  root(): string {
    this.step();
    return this.name;
  }

  /** Moves to the next element at any depth within the open one called `parent`. False at that one's end. */
  nextIn(parent: string): boolean {
    if (this.isEmpty && this.name === parent) return false;
    do this.step();
    while (this.isEnd && this.name !== parent);
    return !this.isEnd;
  }

  /** The text of an element that holds no others. */
  text(): string {
    if (this.isEmpty) return '';
    this.step();
    if (!this.isEnd) throw new Error('its XML has a tag in the wrong place');
    return this.passed;
  }

  attribute(name: string): string | undefined {
    let pattern = attributePatterns.get(name);
    if (!pattern) attributePatterns.set(name, (pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(["'])(.*?)\\1`, 's')));
    const value = pattern.exec(this.attributes)?.[2];
    return value && withoutEntities(value);
  }
}
