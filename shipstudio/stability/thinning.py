"""Rough copies of bodies, on which a solver's first steps are cheap."""

from dataclasses import replace

import numpy as np

from shipstudio.geometry.body import Body
from shipstudio.geometry.curves import Floats


def thinned(body: Body, tolerance: float) -> Body:
    """Without the sections and points that lie within about `tolerance` m of the surface through the rest."""
    # A score of sections tell which points matter as well as all of them do.
    some = slice(None, None, max(1, len(body.x) // 20))
    points = _needed_points(body.y[some], body.z[some], tolerance)
    y, z = body.y[:, points], body.z[:, points]
    sections = _needed_sections(body.x, y, z, tolerance)
    return replace(body, x=body.x[sections], y=y[sections], z=z[sections], deck_edge=0, skin=None)


def _needed_points(y: Floats, z: Floats, tolerance: float) -> list[int]:
    """Douglas–Peucker on all sections at once, by the mean distance, so that one odd section costs little."""
    kept, spans = [0, y.shape[1] - 1], [(0, y.shape[1] - 1)]
    while spans:
        first, last = spans.pop()
        if last - first < 2:
            continue
        dy, dz = y[:, first : last + 1] - y[:, first, None], z[:, first : last + 1] - z[:, first, None]
        chord_y, chord_z = dy[:, -1:], dz[:, -1:]
        along = np.clip((dy * chord_y + dz * chord_z) / (chord_y**2 + chord_z**2 + 1e-30), 0, 1)
        distance = np.hypot(dy - along * chord_y, dz - along * chord_z).mean(axis=0)
        if distance.max() > tolerance:
            kept.append(worst := first + int(distance.argmax()))
            spans += [(first, worst), (worst, last)]
    return sorted(kept)


def _needed_sections(x: Floats, y: Floats, z: Floats, tolerance: float) -> list[int]:
    girth = np.gradient(y, axis=1), np.gradient(z, axis=1)
    share = 1 / (np.hypot(*girth).sum(axis=1).max() + 1e-30)
    kept, spans = [0, len(x) - 1], [(0, len(x) - 1)]
    while spans:
        first, last = spans.pop()
        if last - first < 2:
            continue
        rows = slice(first, last + 1)
        along = ((x[rows] - x[first]) / (x[last] - x[first]))[:, None]
        dy, dz = (c[rows] - c[first] - along * (c[last] - c[first]) for c in (y, z))
        # A point that only slides along the girth changes nothing.
        distance = np.abs(dy * girth[1][rows] - dz * girth[0][rows]).sum(axis=1) * share
        distance[[0, -1]] = 0
        if distance.max() > tolerance:
            kept.append(worst := first + int(distance.argmax()))
            spans += [(first, worst), (worst, last)]
    return sorted(kept)
