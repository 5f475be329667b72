"""Writes demo/data/diffraction.npy: the computed image of a point of light through a hexagonal aperture."""

from pathlib import Path

import numpy as np

y, x = np.mgrid[-512:512, -512:512]
aperture = np.all([abs(x * np.cos(a) + y * np.sin(a)) < 64 for a in np.radians([0, 60, 120])], axis=0)
intensity = abs(np.fft.fftshift(np.fft.fft2(aperture))) ** 2
middle = intensity[448:577, 448:577] / intensity.max()
np.save(Path(__file__).resolve().parents[2] / "demo/data/diffraction.npy", middle.astype(np.float32))
