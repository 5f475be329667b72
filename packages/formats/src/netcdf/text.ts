const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** Text that is padded with zeros. Files do not say truly how it is encoded, and old ones use Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  try {
    return UTF8.decode(text);
  } catch {
    return new TextDecoder('latin1').decode(text);
  }
}
