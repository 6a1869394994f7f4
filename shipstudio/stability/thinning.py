"""Copies of bodies with fewer points, on which a solver's steps are cheap."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from shipstudio.geometry.body import Body
from shipstudio.geometry.curves import Floats, Indices


def thinned(body: Body, tolerance: float) -> Body:
    """Without the sections and points that lie within about `tolerance` m of the surface through the rest."""
    # A score of sections tell which points matter as well as all of them do.
    some = slice(None, None, max(1, len(body.x) // 20))
    points = _needed_points(body.y[some], body.z[some], tolerance)
    y, z = body.y[:, points], body.z[:, points]
    sections = _needed_sections(body.x, y, z, tolerance)
    return replace(body, x=body.x[sections], y=y[sections], z=z[sections], deck_edge=0, skin=None)


def without_straight_runs(body: Body) -> Body:
    """The same shape, without the points that in every section lie in line with their neighbours."""
    points = _needed_points(body.y, body.z, 1e-12)
    return replace(body, y=body.y[:, points], z=body.z[:, points], deck_edge=0, skin=None)


def _needed(count: int, distances: Callable[[Indices, Indices], Floats], tolerance: float) -> Indices:
    """Douglas–Peucker, all spans at once. `distances` is given the kept item before and after each item."""
    items, kept = np.arange(count), np.array([0, count - 1])
    while True:
        span = np.minimum(kept.searchsorted(items, side="right"), len(kept) - 1) - 1
        distance = distances(kept[span], kept[span + 1])
        distance[kept] = 0
        (worst,) = (
            (distance > tolerance) & (distance == np.maximum.reduceat(distance, kept[:-1])[span])
        ).nonzero()
        if not len(worst):
            return kept
        # Of equals, the first.
        kept = np.sort(np.concatenate([kept, worst[np.append(True, span[worst[1:]] > span[worst[:-1]])]]))


def _needed_points(y: Floats, z: Floats, tolerance: float) -> Indices:
    """By the mean distance over the sections, so that one odd section costs little."""
    points = np.array([y.T, z.T])

    def distances(before: Indices, after: Indices) -> Floats:
        start = points.take(before, axis=1)
        offset, chord = points - start, points.take(after, axis=1) - start
        along = (offset * chord).sum(axis=0) / ((chord * chord).sum(axis=0) + 1e-30)
        away = offset - np.minimum(np.maximum(along, 0), 1) * chord
        return np.asarray(np.sqrt((away * away).sum(axis=0)).sum(axis=1) / len(y))

    return _needed(y.shape[1], distances, tolerance)


def _needed_sections(x: Floats, y: Floats, z: Floats, tolerance: float) -> Indices:
    if len(x) < 3:
        return np.arange(len(x))
    sections = np.array([y, z])
    girth = np.gradient(sections, axis=2)
    share = 1 / (np.hypot(*girth).sum(axis=1).max() + 1e-30)

    def distances(before: Indices, after: Indices) -> Floats:
        along = ((x - x[before]) / (x[after] - x[before]))[:, None]
        start = sections.take(before, axis=1)
        dy, dz = sections - start - along * (sections.take(after, axis=1) - start)
        # A point that only slides along the girth changes nothing.
        return np.asarray(np.abs(dy * girth[1] - dz * girth[0]).sum(axis=1) * share)

    return _needed(len(x), distances, tolerance)
