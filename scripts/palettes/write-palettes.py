"""Writes the palettes of matplotlib and seaborn as stops, and samples of the originals for the tests.

Needs Debian's python3-matplotlib and python3-seaborn. Run it from the project's folder, and then `npm run format`.
"""
import json

import matplotlib
import numpy as np
import seaborn  # noqa: F401 (registers its palettes)

RAMPS = """afmhot autumn binary bone bwr coolwarm copper crest flare gist_earth gray hot hsv icefire jet mako
nipy_spectral ocean rocket seismic spring summer terrain twilight twilight_shifted vlag winter""".split()
SCHEMES = ["tab10", "tab20", "tab20b", "tab20c"]
# How far a channel may be from the original's, out of 255.
TOLERANCE = 1


def to_bytes(colors):
    return np.round(np.asarray(colors)[:, :3] * 255).astype(int)


def stops_of(colors):
    """Few indices between which straight lines stay within the tolerance."""

    def fits(start, end):
        line = np.round(np.linspace(colors[start], colors[end], end - start + 1))
        return np.abs(line - colors[start : end + 1]).max() <= TOLERANCE

    stops = [0]
    while stops[-1] < 255:
        stops.append(max(end for end in range(stops[-1] + 1, 256) if fits(stops[-1], end)))
    return stops


def hex_of(numbers):
    return "".join(f"{number:02x}" for number in numbers)


ramps = {name: to_bytes(matplotlib.colormaps[name](np.linspace(0, 1, 256))) for name in RAMPS}
stops = {name: "".join(hex_of([at, *colors[at]]) for at in stops_of(colors)) for name, colors in ramps.items()}
schemes = {name: hex_of(to_bytes(matplotlib.colormaps[name].colors).flat) for name in SCHEMES}

with open("packages/core/src/color/matplotlib-palettes.ts", "w") as file:
    file.write(f"""// Written by scripts/palettes/write-palettes.py. The colours are those of matplotlib (the Matplotlib Development Team,
// Matplotlib licence) and seaborn (Michael Waskom, BSD 3-Clause). docs/colour.md credits each.

/** Stops of eight hexadecimal digits: a place from 0 to 255, red, green and blue. */
export const RAMP_STOPS: Record<string, string> = {json.dumps(stops)};

/** Six hexadecimal digits for each colour. */
export const SCHEME_COLORS: Record<string, string> = {json.dumps(schemes)};
""")
with open("packages/core/test/palette-samples.json", "w") as file:
    json.dump({name: hex_of(colors[::15].flat) for name, colors in ramps.items()}, file)
