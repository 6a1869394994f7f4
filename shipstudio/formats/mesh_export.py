"""The hull as a watertight STL or OBJ mesh."""

from collections.abc import Callable, Collection
from pathlib import Path

from shipstudio.errors import InputError
from shipstudio.formats.files import write_atomically
from shipstudio.formats.units import LENGTHS
from shipstudio.geometry.curves import Floats, Indices
from shipstudio.geometry.mesh import hull_mesh
from shipstudio.geometry.vessel import Vessel
from shipstudio.hydrostatics.upright import vessel_solid
from shipstudio.translation import _

_VOLUME_TOLERANCE = 0.002
_STL_HEADER = 80


def require_one_of(option: str, value: str, known: Collection[str]) -> None:
    if value not in known:
        message = _("{option}: '{value}' is not one of {known}")
        raise InputError(message.format(option=option, value=value, known=", ".join(known)))


def write_mesh(
    vessel: Vessel, path: Path, unit: str = "m", build: Callable[[Vessel], tuple[Floats, Indices]] = hull_mesh
) -> list[str]:
    """The moulded hull up to its deck, with any cross-deck. Gives the warnings."""
    import trimesh

    ending = path.suffix.lower()
    require_one_of(str(path), ending, (".stl", ".obj"))
    require_one_of("unit", unit, LENGTHS)
    vertices, triangles = build(vessel)
    if not len(triangles):
        raise InputError(_("{file}: the hull encloses no volume, so it has no mesh").format(file=path))
    mesh = trimesh.Trimesh(vertices / LENGTHS[unit], triangles, process=False)
    # Neither format has a field for the unit, so it is stated where a person can read it.
    header = f"ShipStudio hull, units={unit}, x forward from AP, z up from base"
    if ending == ".stl":
        content = header.encode().ljust(_STL_HEADER) + trimesh.exchange.stl.export_stl(mesh)[_STL_HEADER:]
    else:
        content = trimesh.exchange.obj.export_obj(
            mesh, include_normals=False, digits=9, header=header
        ).encode()
    write_atomically(path, content)
    error = mesh.volume * LENGTHS[unit] ** 3 / vessel_solid(vessel).volume - 1
    if abs(error) <= _VOLUME_TOLERANCE:
        return []
    message = _("The mesh's volume differs from the hull's by {error:+.1f} %. Look for sections that cross.")
    return [message.format(error=100 * error)]
