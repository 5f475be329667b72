// Written by scripts/palettes/write-palettes.py. The colours are those of matplotlib (the Matplotlib Development Team,
// Matplotlib licence) and seaborn (Michael Waskom, BSD 3-Clause). docs/colour.md credits each.

/** Stops of eight hexadecimal digits: a place from 0 to 255, red, green and blue. */
export const RAMP_STOPS: Record<string, string> = {
  afmhot: '000000004080000080ff8001bffffe7fffffffff',
  autumn: '00ff0000ffffff00',
  binary: '00ffffffff000000',
  bone: '0000000060545574c0a9c8c8ffffffff',
  bwr: '000000ff7ffefeff82fffafaffff0000',
  coolwarm:
    '003b4cc0165572df2a6f92f33f8caffe53a7c5fe68c3d5f47bd8dce283e0dbd894efcfbfa7f7bca1bef59c7dd3e9785de8d44e41f5c32e31f8be242effb40426',
  copper: '00000000cfffa267ffffc77f',
  crest: '00a5cd903769b0905b4b9b90a020728bb61c6488df26487efe2c3172ff2c3172',
  flare: '00edb08136e77b624de1645c64d7505e7ec34167a89c3670cc7a2e70ff4b2362',
  gist_earth:
    '000000000101002b020100390705006e0805027423173f793825677d4830808075459a49774a9b468e7ca753b2b7b75ec8c0a465cfc7a676dfd9b59de8e3c3b6f6f3e1e0fffdfbfb',
  gray: '00000000ffffffff',
  hot: '000b00005dff0000befffe00ffffffff',
  hsv: '00ff000028ffec002cf8fd002fe8ff005508ff005900ff108100fffc8200fcffaa0010ffae0800ffd6f400ffd9fc00f5dcff00e7ffff0018',
  icefire:
    '00bde7db167ebdce225aa7cd2e3f90ce343783d03a3975cf404167c7474858b64e494c9e58413e7766302e4a7224232e7b1f1f2182211e1e8d311f239a4d252fab7b2d40b69c2f45bdb13242c7c93f3ad2de5733dae86d35e1ee8142ecf5a066ffffd4ac',
  jet: '000000801c0000ff200000ff5700dcfe5a02e8f46016ffe1a3eeff09a6f8f500a9ffea00e3ff1300e8e80000ff800000',
  mako: '000b0405232e1e393e3e3367514144885b3e50956c37649e9b3499aaae3aaeadbf49c1adca5bcdadd579d6aee3a1dfb9f2c4eacfffdef5e5',
  nipy_spectral:
    '000000000c7000800d770088198700981a83009a260300aa270000ad330000dd400078dd4c0098dd50009ecf5a00aaa86600aa8872009a0873009a009900ff00a5b0ff00a6bcff00b3efed00c0ffc900ccff9900d8ff0900d9fe0000e6dc0000f2cc0000f3cc0c0cffcccccc',
  ocean: '0000800055000055aa0080aaffffffff',
  rocket:
    '0003051a0b110c2426381a4040611f5358891e5b6fb017597bc4175389d725499ae8403ea6ef5840b4f3734ecff6a178e9f7caacfffaebdd',
  seismic: '0000004c400101ff7ffdfdff80fffdfdbfff0101ff800000',
  spring: '00ff00ffffffff00',
  summer: '00008066ffffff66',
  terrain: '00333399260098fe29009eef3f00cb6b4001cc667ffdff9980fefe98bf805c54ffffffff',
  twilight:
    '00e2d9e207d8d8de0ec8d0d61ba1bdc92880a5c32a7ca2c236698abf44606cb8515e4dab5b5c359a6258268a68511a756a4f19707142125772411256753c114b7d32123a80301437863811398f4a13429e711d4faa8e2c50b8a84750c5b96456d0c37f64d8c89275e3cfad96e4cfae97e7d1b6a3f3dccecbf9e0d6daffe2d9e2',
  twilight_shifted:
    '00301437063611420e42125718521c79225b30952a5e43a5365f60b443647dbc4d6e92c05a86aac4639ebbc96fc2ced476d4d6dc7fe2d9e286dfd5d88ed9c9c294d4beaf97d1b6a3a3ca9a7daec37f64bab86255c6a84750d68a2950e26c1b4ef341123dfb341238ff2f1436',
  vlag: '002369bd093b73bc1e6489be3c95a9c861d0d5e078f5f2f480faf5f486faf0ef97eed7d5cacd8885fcab3c3fffa9373b',
  winter: '000000ffff00ff80',
};

/** Six hexadecimal digits for each colour. */
export const SCHEME_COLORS: Record<string, string> = {
  tab10: '1f77b4ff7f0e2ca02cd627289467bd8c564be377c27f7f7fbcbd2217becf',
  tab20:
    '1f77b4aec7e8ff7f0effbb782ca02c98df8ad62728ff98969467bdc5b0d58c564bc49c94e377c2f7b6d27f7f7fc7c7c7bcbd22dbdb8d17becf9edae5',
  tab20b:
    '393b795254a36b6ecf9c9ede6379398ca252b5cf6bcedb9c8c6d31bd9e39e7ba52e7cb94843c39ad494ad6616be7969c7b4173a55194ce6dbdde9ed6',
  tab20c:
    '3182bd6baed69ecae1c6dbefe6550dfd8d3cfdae6bfdd0a231a35474c476a1d99bc7e9c0756bb19e9ac8bcbddcdadaeb636363969696bdbdbdd9d9d9',
};
