// What GDAL notes of each band, in a tag of XML.
export interface BandNotes {
  description?: string;
  /** Under CF's names. */
  attributes: Record<string, string | number>;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescapeXml = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => ENTITIES[name]);

export function readBandNotes(xml: string, bands: number): BandNotes[] {
  const notes = Array.from({ length: bands }, (): BandNotes => ({ attributes: {} }));
  for (const [, tag, content] of xml.matchAll(/<Item\b([^<>]*)>([^<]*)<\/Item>/g)) {
    const band = notes[Number(/\bsample="(\d+)"/.exec(tag)?.[1])] as BandNotes | undefined;
    if (!band) continue;
    const role = /\brole="(\w+)"/.exec(tag)?.[1];
    // GDAL escapes these twice.
    const text = unescapeXml(unescapeXml(content));
    if (role === 'description') band.description = text;
    else if (role === 'unittype') band.attributes.units = text;
    else if (role === 'scale' && Number(text) !== 1) band.attributes.scale_factor = Number(text);
    else if (role === 'offset' && Number(text) !== 0) band.attributes.add_offset = Number(text);
  }
  return notes;
}
