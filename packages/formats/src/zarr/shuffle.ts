// Shuffling groups the like bytes or bits of all entries. What does not make a whole entry is left as it is.
export function unshuffleBytes(shuffled: Uint8Array, size: number): Uint8Array {
  const count = Math.floor(shuffled.length / size);
  const bytes = new Uint8Array(shuffled);
  for (let byte = 0; byte < size; byte++)
    for (let entry = 0; entry < count; entry++) bytes[entry * size + byte] = shuffled[byte * count + entry];
  return bytes;
}

export function unshuffleBits(shuffled: Uint8Array, size: number): Uint8Array {
  const count = Math.floor(shuffled.length / size);
  // Blosc shuffles only blocks whose entries come in eights.
  if (count % 8) return shuffled;
  const groups = count / 8;
  const bytes = new Uint8Array(shuffled).fill(0, 0, count * size);
  for (let plane = 0; plane < size * 8; plane++) {
    for (let group = 0; group < groups; group++) {
      let at = group * 8 * size + (plane >> 3);
      for (let bits = shuffled[plane * groups + group]; bits; bits >>= 1, at += size)
        bytes[at] |= (bits & 1) << (plane & 7);
    }
  }
  return bytes;
}
