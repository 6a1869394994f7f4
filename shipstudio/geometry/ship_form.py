"""Round-bilge hulls from a few numbers: cargo ship, tug or push boat, and a catamaran's demihull.

The surface is a midship section, drawn in at each height by an entrance and a run. A cargo ship's run
closes on a sternpost under a counter; the others lift their bottom to a wide transom.
"""

import math
from dataclasses import dataclass

import numpy as np

from shipstudio.geometry.curves import Curves, Floats
from shipstudio.model.forms import FormTargets
from shipstudio.model.offsets import EdgePoint, OffsetsTable, Station, Waterline

_STATION_NUMBERS = np.array([0, 0.5, 1, 1.5, *range(2, 19), 18.5, 19, 19.5, 20])
# In draughts: close together where the bilge turns.
_WATERLINES = np.array([0, 0.025, 0.08, 0.17, 0.29, 0.43, 0.58, 0.72, 0.86, 1])
_STERNPOST = 0.04


@dataclass(frozen=True)
class Style:
    """What a type looks like, whatever its fullness. Lengths along the ship are in Lpp."""

    stern_overhang: float
    bow_overhang: float
    forefoot: float
    """How far aft of a straight stem the keel ends."""
    transom_height: float
    """Its lowest point, in draughts."""
    transom_breadth: float | None
    """As a share of the beam. None gives a sternpost and a counter."""
    sheer_aft: float
    sheer_forward: float
    bow_vee: float
    """How much finer the entrance is at the keel than at the waterline: 0 gives U sections."""
    stern_vee: float
    camber: float = 0.02
    """As a share of the beam."""


STYLES = {
    "cargo": Style(0.03, 0.03, 0.025, 0.86, None, 0.006, 0.014, 0.45, 1.0),
    "tug": Style(0.04, 0.04, 0.07, 0.86, 0.8, 0.008, 0.035, 0.6, 0.5),
    "catamaran": Style(0.0, 0.05, 0.06, 0.7, 0.9, 0.0, 0.012, 0.35, 0.3, camber=0.0),
}


def ship_table(targets: FormTargets, aft: float, fore: float, midship: float) -> OffsetsTable:
    """`aft` and `fore` are the fullness of each end, from 0 to 1; `midship` is close to the Cm it gives."""
    style = STYLES[targets.hull_type]
    form = _Form(targets, style, aft, fore, midship)
    length, draft, depth = targets.length, targets.draft, targets.depth
    transom, stem_head = round(form.transom, 3) + 0.0, round(length * (1 + style.bow_overhang), 3)
    overhang = round(length * (1 + style.bow_overhang / 2), 3)
    x = np.unique(np.round([transom, *(_STATION_NUMBERS * length / 20), overhang, stem_head], 6))[:, None]
    heights = np.append(np.round(_WATERLINES[:-1] * draft, 2 if draft > 1 else 3), draft)
    if style.transom_breadth is None:
        # The stern profile is drawn through the waterlines' ends, so one must end at the transom's foot.
        heights[-2] = form.transom_foot
    above = np.linspace(draft, depth, 4 if depth > 1.6 * draft else 3)[1:-1]
    heights = np.concatenate([heights, above.round(2), [depth]])

    keel, sheer = form.keel_height(x).round(3), form.sheer(x).round(3)
    deck = np.where(sheer > 0, (depth + sheer).round(9), depth)
    aft_ends, fore_ends = form.stern(heights).round(3), form.bow(heights).round(3)
    fore_ends[heights == draft] = round(length, 6)
    cells = form.half_breadth(x, heights)
    absent = (heights < keel) | (x <= aft_ends) | (x >= fore_ends)
    keel_y = np.where(keel > 0, form.half_breadth(x, keel), np.nan)
    deck_y = form.half_breadth(x, deck)
    deck_y[-1] = 0.0
    return OffsetsTable(
        waterlines=tuple(
            Waterline(height=height, aft_end=start if start >= transom else None, fore_end=end)
            for height, start, end in zip(heights, aft_ends, fore_ends, strict=True)
        ),
        stations=tuple(
            Station(
                x=x[row, 0],
                half_breadths=tuple(np.where(absent[row], np.array(None), cells[row])),
                keel=EdgePoint(half_breadth=keel_y[row, 0], height=keel[row, 0]) if keel[row, 0] else None,
                deck=EdgePoint(half_breadth=deck_y[row, 0], height=deck[row, 0]),
            )
            for row in range(len(x))
        ),
    )


def _between(fine: float, full: float, fullness: float) -> float:
    return fine + fullness * (full - fine)


def _rounding(along: Floats, shoulder: Floats | float, tip: Floats | float) -> Floats:
    """From 0 at an end to 1, level, at the shoulder. `tip` below 1 is blunt, and above 1 hollow."""
    return (1 - (1 - np.clip(along, 0, 1)) ** shoulder) ** tip


@dataclass(frozen=True)
class _Form:
    targets: FormTargets
    style: Style
    aft: float
    fore: float
    midship: float

    @property
    def transom(self) -> float:
        return -self.style.stern_overhang * self.targets.length

    @property
    def transom_foot(self) -> float:
        return round(self.style.transom_height * self.targets.draft, 3)

    def half_breadth(self, x: Floats, z: Floats) -> Floats:
        """To the millimetre, except that the flat of side is exactly half the beam."""
        y, half = self._section(x, z) * self._entrance(x, z) * self._run(x, z), self.targets.beam / 2
        return np.where(y > half - 5e-4, half, y.round(3))

    def sheer(self, x: Floats) -> Floats:
        style, length = self.style, self.targets.length
        from_midships = 2 * x / length - 1
        sheer = np.where(from_midships < 0, style.sheer_aft, style.sheer_forward)
        return length * sheer * from_midships**2

    def keel_height(self, x: Floats) -> Floats:
        if self.style.transom_breadth is None:
            return np.zeros_like(x)
        along = self._along_lift(x)
        return self.transom_foot * along**2 * (2.5 - 1.5 * along)

    def stern(self, z: Floats) -> Floats:
        """Where each waterline would close. Aft of the transom, it is cut off instead."""
        if self.style.transom_breadth is None:
            # The post leaves room for propeller and rudder; the counter starts above the blade tips.
            post = _STERNPOST * self.targets.length
            heights = np.array([0, 0.2, 0.5, 0.67, 0.84, 1, 1.3, 2.7]) * self.transom_foot
            ends = post - (post - self.transom) * np.array([-0.12, 0, 0, 0.02, 0.3, 1, 1.9, 3])
            return Curves.single(heights, ends)(z)
        return np.full_like(z, -np.inf)

    def bow(self, z: Floats) -> Floats:
        return self._bulb(z)[0] if self.targets.bulb else self._stem(z)

    def _stem(self, z: Floats) -> Floats:
        style, length, draft = self.style, self.targets.length, self.targets.draft
        overhang = style.bow_overhang * length
        height = self.targets.depth + float(self.sheer(np.array(length + overhang))) - draft
        # The rake eases under water, or a low bow with a long overhang would have no forefoot left.
        rake = min(overhang / height, style.forefoot * length / draft)
        cut_away = 0.0 if self.targets.bulb else style.forefoot * length
        above, below = np.maximum(z - draft, 0) / height, np.maximum(1 - z / draft, 0)
        curve = (overhang - rake * height) * above**1.5 - cut_away * below**5
        return length + rake * (z - draft) + curve

    def _bulb(self, z: Floats) -> tuple[Floats, Floats]:
        """Its nose, and its breadth as a share of its greatest, at each height."""
        breadth = np.sqrt(np.maximum(1 - ((z / self.targets.draft - 0.45) / 0.44) ** 2, 0))
        stem, nose = self._stem(z), self.targets.length * (1 + 0.9 * self.style.bow_overhang)
        return stem + (nose - stem) * breadth**1.5, breadth

    def _section(self, x: Floats, z: Floats) -> Floats:
        """The midship section, lifted onto the keel and with its bilge eased as it rises."""
        targets, draft = self.targets, self.targets.draft
        half = (targets.waterline_beam or targets.beam) / 2
        flare = np.expm1(np.minimum((z - draft) / (targets.depth - draft), 1.5)) / math.expm1(1)
        side = half + (targets.beam / 2 - half) * flare

        # A circular bilge; when that will not fit, a quarter ellipse; and slacker still, a vee.
        cut = max(1 - self.midship, 1e-6) / (1 - math.pi / 4)
        radius = math.sqrt(cut * half * draft)
        across = min(max(radius / half, cut), 1.0)
        up = min(cut / across, 1.0) * draft
        tip = 0.5 + 0.285 * max(cut - 1, 0) ** 1.1

        keel = self.keel_height(x)
        lift = keel / draft
        flat = (1 - across) * np.exp(-1.5 * self.style.stern_vee * lift)
        bilge_height = np.minimum(up + (0.8 * draft - up) * np.tanh(2.5 * lift), targets.depth - keel)
        lifted_tip = tip + max(0.9 - tip, 0) * np.tanh(3 * lift)
        turn = _rounding((z - keel) / bilge_height, 2, lifted_tip)
        return side * (flat + (1 - flat) * turn)

    def _entrance(self, x: Floats, z: Floats) -> Floats:
        length, height = self.targets.length, z / self.targets.draft
        vee = self.style.bow_vee * np.tanh(0.8 * (1 - height))
        shoulder = self._shoulder(self.fore, 0.39, vee)
        stem = self._stem(z)
        tip = (
            0.72
            + _between(0.55, 0.04, self.fore) * np.exp(1.6 * vee)
            + 0.4 * self.fore * np.maximum(vee, 0) ** 2
        )
        share = _rounding(
            (stem - x) / (stem - length * (0.5 + shoulder)),
            _between(1.7, 3.1, self.fore) * np.exp(-0.3 * vee),
            tip,
        )
        if not self.targets.bulb:
            return share
        nose, breadth = self._bulb(z)
        bulb = 0.15 * breadth * _rounding((nose - x) / (0.05 * length), 2, 0.5)
        return share + bulb * (1 - share) ** 6

    def _run(self, x: Floats, z: Floats) -> Floats:
        length, style = self.targets.length, self.style
        if style.transom_breadth is not None:
            return 1 - (1 - style.transom_breadth) * self._along_lift(x) ** 2.5
        vee = style.stern_vee * np.tanh(1.5 * (0.72 - z / self.targets.draft))
        shoulder = self._shoulder(self.aft, 0.31, 0.35 * vee)
        end, start = self.stern(z), length * (0.5 - shoulder)
        # The turn from post to counter fades out forward, so that it leaves no knee in the sections.
        post = _STERNPOST * length
        eased_end = post - (post - self.transom) * 1.5 * (1 + np.tanh(1.9 * (z / self.transom_foot - 1.15)))
        end = end + (eased_end - end) * _rounding(1.6 * (x - end) / (start - end), 3, 1.5)
        tip = 0.55 + _between(0.6, 0.2, self.aft) * np.exp(vee)
        return _rounding((x - end) / (start - end), _between(2.0, 2.6, self.aft) * np.exp(-0.15 * vee), tip)

    def _along_lift(self, x: Floats) -> Floats:
        """0 where the bottom starts to rise, and 1 at the transom."""
        start = self.targets.length * _between(0.5, 0.16, self.aft)
        return np.maximum(start - x, 0) / (start - self.transom)

    @staticmethod
    def _shoulder(fullness: float, most: float, vee: Floats) -> Floats:
        """How far from midships each waterline runs parallel, in Lpp. Low ones leave the side sooner."""
        return most * fullness * (1 - 0.45 * vee * (1 - 0.5 * fullness))
