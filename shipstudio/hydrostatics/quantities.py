"""The columns of the hydrostatic table: what each is called, and how the derived ones are worked out.

A formula here takes arrays for the table and sheet terms for the appendix, so it is written once.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from shipstudio.translation import N_


@dataclass(frozen=True)
class Quantity:
    key: str
    """Its name in JSON and in scripts: part of the public interface."""
    symbol: str
    label: str
    unit: str
    decimals: int
    formula: Callable[[Any], Any] | None = None
    """From the quantities above it and `lpp`, `density`, `shell_mm`, `hulls`. None if it is measured."""


# fmt: off
QUANTITIES = (
    Quantity("draft_m", "T", N_("Draught amidships"), "m", 3),
    Quantity("trim_m", "trim", N_("Trim by the stern"), "m", 3),
    Quantity("lwl_m", "Lwl", N_("Waterline length"), "m", 3),
    Quantity("bwl_m", "Bwl", N_("Waterline beam, one hull"), "m", 3),
    Quantity("volume_m3", "Vol", N_("Moulded volume"), "m³", 2),
    Quantity("wetted_area_m2", "S", N_("Wetted area"), "m²", 2),
    Quantity("waterplane_area_m2", "Awp", N_("Waterplane area"), "m²", 2),
    Quantity("midship_area_m2", "Am", N_("Midship area"), "m²", 3),
    Quantity("lcb_m", "LCB", N_("Centre of buoyancy from AP"), "m", 3),
    Quantity("kb_m", "KB", N_("Centre of buoyancy above base"), "m", 3),
    Quantity("lcf_m", "LCF", N_("Centre of flotation from AP"), "m", 3),
    Quantity("transverse_inertia_m4", "IT", N_("Transverse waterplane inertia"), "m⁴", 1),
    Quantity("longitudinal_inertia_m4", "IL", N_("Longitudinal waterplane inertia"), "m⁴", 0),
    Quantity("displacement_t", "Disp", N_("Moulded displacement"), "t", 2,
             lambda q: q.density * q.volume_m3),
    Quantity("shell_displacement_t", "DispShell", N_("Displacement with shell"), "t", 2,
             lambda q: q.density * (q.volume_m3 + q.wetted_area_m2 * q.shell_mm / 1000)),
    Quantity("lcb_percent", "lcb", N_("LCB forward of midships"), "% Lpp", 2,
             lambda q: 100 * (q.lcb_m / q.lpp - 0.5)),
    Quantity("bmt_m", "BMt", N_("Transverse metacentric radius"), "m", 3,
             lambda q: q.transverse_inertia_m4 / q.volume_m3),
    Quantity("bml_m", "BML", N_("Longitudinal metacentric radius"), "m", 2,
             lambda q: q.longitudinal_inertia_m4 / q.volume_m3),
    Quantity("kmt_m", "KMt", N_("Transverse metacentre above base"), "m", 3,
             lambda q: q.kb_m + q.bmt_m),
    Quantity("kml_m", "KML", N_("Longitudinal metacentre above base"), "m", 2,
             lambda q: q.kb_m + q.bml_m),
    Quantity("tpc_t_per_cm", "TPC", N_("Tonnes per cm immersion"), "t/cm", 3,
             lambda q: q.density * q.waterplane_area_m2 / 100),
    Quantity("mtc_tm_per_cm", "MTC", N_("Moment to trim 1 cm (GML taken as BML)"), "t·m/cm", 3,
             lambda q: q.density * q.longitudinal_inertia_m4 / (100 * q.lpp)),
    Quantity("ddt_t_per_cm", "DDT", N_("Displacement change per cm of stern trim"), "t/cm", 3,
             lambda q: q.tpc_t_per_cm * (0.5 - q.lcf_m / q.lpp)),
    Quantity("cb", "Cb", N_("Block coefficient (Lpp, Bwl)"), "", 4,
             lambda q: q.volume_m3 / (q.hulls * q.lpp * q.bwl_m * q.draft_m)),
    Quantity("cb_lwl", "CbWL", N_("Block coefficient (Lwl, Bwl)"), "", 4,
             lambda q: q.volume_m3 / (q.hulls * q.lwl_m * q.bwl_m * q.draft_m)),
    Quantity("cm", "Cm", N_("Midship coefficient (Bwl)"), "", 4,
             lambda q: q.midship_area_m2 / (q.hulls * q.bwl_m * q.draft_m)),
    Quantity("cp", "Cp", N_("Prismatic coefficient (Lpp)"), "", 4,
             lambda q: q.volume_m3 / (q.midship_area_m2 * q.lpp)),
    Quantity("cwp", "Cwp", N_("Waterplane coefficient (Lpp, Bwl)"), "", 4,
             lambda q: q.waterplane_area_m2 / (q.hulls * q.lpp * q.bwl_m)),
    Quantity("cvp", "Cvp", N_("Vertical prismatic coefficient"), "", 4,
             lambda q: q.volume_m3 / (q.waterplane_area_m2 * q.draft_m)),
    Quantity("entrance_angle_deg", "iE", N_("Half angle of entrance"), "°", 1),
    Quantity("transom_area_m2", "AT", N_("Immersed transom area, one hull"), "m²", 3),
    Quantity("bulb_area_m2", "ABT", N_("Bulb area at the stem, one hull"), "m²", 3),
    Quantity("bulb_height_m", "hB", N_("Centre of bulb area above base"), "m", 3),
)
# fmt: on

QUANTITY = {quantity.key: quantity for quantity in QUANTITIES}

# The hydrostatic curves: each group shares one axis, which has this title.
CURVE_GROUPS = (
    (N_("Displacement (t)"), ("displacement_t", "shell_displacement_t")),
    (N_("Area (m²)"), ("waterplane_area_m2", "wetted_area_m2", "midship_area_m2")),
    (N_("From AP (m)"), ("lcb_m", "lcf_m")),
    (N_("Height (m)"), ("kb_m", "kmt_m")),
    (N_("KML (m)"), ("kml_m",)),
    (N_("Per centimetre (t/cm)"), ("tpc_t_per_cm", "ddt_t_per_cm")),
    (N_("MTC (t·m/cm)"), ("mtc_tm_per_cm",)),
    (N_("Coefficient (Lpp, Bwl)"), ("cb", "cp", "cm", "cwp", "cvp")),
)
