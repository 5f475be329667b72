"""Writes e2e/support/lassos.json: polygons over a grid of ten by ten, and the cells that matplotlib finds in each."""
import json

import numpy as np
from matplotlib.path import Path

# A pointer is not exact, so no centre may be nearer than this to an edge.
CLEARANCE = 0.06

random = np.random.default_rng(1)
centres = np.array([(col + 0.5, row + 0.5) for row in range(10) for col in range(10)])


def clearance(corners):
    distances = []
    for start, end in zip(corners, np.roll(corners, -1, axis=0)):
        along = np.clip((centres - start) @ (end - start) / ((end - start) @ (end - start)), 0, 1)
        distances.append(np.hypot(*(start + along[:, None] * (end - start) - centres).T).min())
    return min(distances)


def lasso(corners_of):
    while clearance(corners := corners_of().round(2)) < CLEARANCE:
        pass
    values = np.flatnonzero(Path(corners).contains_points(centres))
    return {"corners": corners.tolist(), "count": len(values), "sum": int(values.sum())}


def star():
    """It goes twice round its middle, where the rules for what is inside differ."""
    angles = np.arange(5) * 4 * np.pi / 5
    return 5 + 4.3 * np.c_[np.cos(angles), np.sin(angles)] + random.uniform(-0.4, 0.4, (5, 2))


cases = [lasso(star)] + [lasso(lambda: random.uniform(0.2, 9.8, (count, 2))) for count in (3, 4, 6)]
with open("e2e/support/lassos.json", "w") as answers:
    json.dump(cases, answers)
