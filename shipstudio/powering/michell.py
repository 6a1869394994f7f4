"""Michell's thin-ship integral over the real sections, for one hull and for two side by side.

    Rw = 4 ρ g² / (π V²) ∫ |A|² λ² / √(λ² − 1) dλ,    A = ∬ dy/dx exp(k λ² z + i k λ x) dx dz,    k = g / V²

With λ = cosh u the root cancels. A second hull at a distance s multiplies the integrand, for each hull, by
1 + cos(k s λ √(λ² − 1)).
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shipstudio.geometry.curves import Floats
from shipstudio.geometry.vessel import Vessel
from shipstudio.hydrostatics.sections import immerse_sections, local_drafts
from shipstudio.model.constants import GRAVITY

_LAYERS, _DIRECTIONS = 20, 256
# In m/s. There are no waves to speak of below it, and the wave number would overflow.
_SLOWEST = 1e-6


@dataclass(frozen=True, eq=False)
class Centreplane:
    """One hull under a waterline, as sources on its centreplane."""

    vessel: Vessel
    draft: float
    trim: float

    @cached_property
    def _sources(self) -> tuple[Floats, Floats, Floats]:
        """Where the sections are; the layers' faces, down from the water; each layer's mean half-breadths."""
        body = self.vessel.half_hull
        water = local_drafts(self.vessel, body.x, self.draft, self.trim)
        # Short waves feel only the top of the hull, so the layers are thinnest there.
        faces = (self.vessel.lowest_point - water.max()) * np.linspace(0, 1, _LAYERS + 1) ** 2
        areas = immerse_sections(body, water + faces).area
        return body.x - body.x.mean(), faces, np.diff(areas) / np.diff(faces) / 2

    def wave_areas(self, speeds: Floats) -> tuple[Floats, Floats]:
        """Rw / (½ ρ V²) in m² at each speed in m/s: of the hull alone, and of it beside its twin."""
        areas = np.array([self._wave_areas(GRAVITY / speed**2) for speed in np.maximum(speeds, _SLOWEST)])
        return areas[:, 0], areas[:, 1]

    def _wave_areas(self, wave_number: float) -> tuple[float, float]:
        x, faces, half_breadths = self._sources
        # By here the waves are too short to feel more than the top of the hull, and the integrand is spent.
        last = np.arccosh(8 * max(1.0, (-wave_number * faces[-1]) ** -0.5))
        step = last / _DIRECTIONS
        u = step * (np.arange(_DIRECTIONS) + 0.5)
        secant = np.cosh(u)
        along, down = wave_number * secant, wave_number * secant**2

        # The slope is constant between sections, so its integral is a sum over the kinks. A transom is
        # left open, as the flow leaves it; a blunt bow is a step.
        slopes = np.diff(half_breadths, axis=0) / np.maximum(np.diff(x), 1e-9)[:, None]
        kinks = np.diff(slopes, axis=0, prepend=0, append=0)
        phase = np.outer(along, x)
        cosine, sine = np.cos(phase), np.sin(phase)
        depth = -np.diff(np.exp(np.outer(down, faces))) / down[:, None]
        bow = depth @ half_breadths[-1]
        real = -((sine @ kinks) * depth).sum(axis=1) / along - bow * cosine[:, -1]
        imaginary = ((cosine @ kinks) * depth).sum(axis=1) / along - bow * sine[:, -1]
        alone = 8 / np.pi * step * along**2 * (real**2 + imaginary**2)

        # The cosine is averaged over each step, since it outruns the steps in the short waves.
        apart = wave_number * self.vessel.hull.centre_spacing
        beside = 1 + np.cos(apart * np.sinh(2 * u) / 2) * np.sinc(apart * np.cosh(2 * u) * step / (2 * np.pi))
        return float(alone.sum()), float(alone @ beside)
