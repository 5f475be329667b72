"""Writes frames with the zstd and lz4 programs, and .npz files with NumPy, into packages/formats/test/archives."""

import base64
import json
import subprocess
import zipfile
from pathlib import Path

import numpy as np

folder = Path(__file__).resolve().parents[2] / "packages/formats/test/archives"
folder.mkdir(exist_ok=True)


def frame(command, length):
    at = np.arange(length)
    content = ((at * 7 + at // 100_000) % 251).astype("u1").tobytes()
    packed = subprocess.run(command.split(), input=content, capture_output=True, check=True).stdout
    return {"command": command, "length": length, "frame": base64.b64encode(packed).decode()}


# The short lengths leave each kind of remainder after the checksums' stripes.
frames = [frame(command, length) for command in ["zstd", "lz4 -BX"] for length in [3, 15, 32, 47, 1021]]
frames += [frame(command, 1_200_013) for command in ["zstd", "zstd --stream-size=1200013 --zstd=wlog=18", "lz4"]]
(folder / "frames.json").write_text(json.dumps(frames) + "\n")

real = np.arange(6.0).reshape(2, 3)
np.savez(folder / "mixed.npz", real=real, wave=real * 1j)
np.savez_compressed(folder / "complex.npz", wave=real * 1j)
np.savez(folder / "axes.npz", real=real, t=[0.5, 1, 4], f=[10, 20], g=[1, 3], square=real[:, :2])
# Python writes ZIP64 records for whatever is over this limit.
zipfile.ZIP64_LIMIT = 0
np.savez_compressed(folder / "zip64.npz", first=real[0], real=real)
