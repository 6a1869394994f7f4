"""The freeboard sheet, by whichever rule is chosen."""

from shipstudio.model.base import FieldPath
from shipstudio.model.rules import Freeboard
from shipstudio.rules import icll, ncvs
from shipstudio.rules.load_line import LoadLineShip, write_dimensions, write_marks
from shipstudio.rules.refusal import not_applicable
from shipstudio.sheets.formula import Term
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _


def freeboard_sheet(
    options: Freeboard,
    ship: LoadLineShip,
    draft: Term,
    displacement: Term,
    immersion: Term,
    deck_thickness: Term | None = None,
    house_fault: tuple[str, FieldPath] = ("", ()),
) -> Sheet:
    """`immersion` is in tonnes per centimetre."""
    sheet, is_icll = Sheet("freeboard", _("Freeboard")), options.rule.startswith("icll")
    write_dimensions(sheet, ship, deck_thickness)
    length = sheet["L"].value
    beyond = icll.out_of_range(length) if is_icll else ncvs.out_of_range(length, options)
    for reason, place in (house_fault, (beyond, ("rules", "freeboard", "rule"))):
        if reason:
            return not_applicable(sheet, _("Freeboard"), _("Summer freeboard"), reason, place)
    least = (icll if is_icll else ncvs).least_freeboard(sheet, ship, options)
    source = "ICLL reg. 27–40" if is_icll else ncvs.source_of(length, options)
    write_marks(sheet, least, draft, 10 * displacement / (40 * immersion), source)
    if is_icll:
        icll.check_bow(sheet, ship, options)
    return sheet
