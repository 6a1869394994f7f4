"""The picked part's figures, for typing."""

from typing import Any

from PySide6.QtWidgets import QVBoxLayout, QWidget

from shipstudio.arrangement import editing as tables
from shipstudio.arrangement.items import MACHINES, weights_of, with_mass
from shipstudio.evaluation import arrangement
from shipstudio.gui.arrangement.editing import Editing, settled_placing
from shipstudio.gui.widgets.form import ModelForm
from shipstudio.gui.widgets.labels import label, show_text
from shipstudio.model.arrangement import Item
from shipstudio.model.base import Model, describe, field, value_at
from shipstudio.model.design import Design
from shipstudio.model.loads import HEAVIEST
from shipstudio.model.numbers import format_number
from shipstudio.model.tanks import Tank
from shipstudio.model.weights import WeightItem
from shipstudio.stability.editing import changed_tank
from shipstudio.translation import N_, _


class _Mass(Model):
    mass: float = field(N_("Mass of all"), "t", default=0.0, ge=0, le=HEAVIEST)


class Inspector(QWidget):
    """While nothing is picked it shows `idle`."""

    def __init__(self, editing: Editing, idle: QWidget) -> None:
        super().__init__()
        self.editing, self._idle = editing, idle
        self.forms: dict[type[Model], ModelForm] = {}
        self.remark, self.mass = label(role="muted", wrap=True), ModelForm(_Mass, ["mass"], self._weigh)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        for widget in (idle, self.remark, self.mass):
            self._layout.addWidget(widget)

    def refresh(self) -> None:
        document, path, record = self.editing.document, self.editing.picked, self.editing.record
        if record is not None and document.before_gesture is not None:
            record = value_at(document.design, path)
        kind = type(record)
        if record is not None and kind not in self.forms:
            names = [name for name in kind.model_fields if name != "outline"]
            self.forms[kind] = ModelForm(kind, names, self._apply)
            self._layout.addWidget(self.forms[kind])
        for model, form in self.forms.items():
            form.setVisible(model is kind)
        self._idle.setVisible(record is None)
        if record is not None:
            self.forms[kind].show_values(record)
        is_item = isinstance(record, Item)
        self.mass.setVisible(is_item and not self._is_chosen_machine(record))
        show_text(self.remark, self._about(record, document.design) if is_item else "")

    def _is_chosen_machine(self, item: Item) -> bool:
        return not item.weight and item.symbol in arrangement.chosen_machines(
            self.editing.document.evaluation
        )

    def _about(self, item: Item, design: Design) -> str:
        """What its place means to the weights. It fills in the mass too."""
        block = arrangement.blocks(self.editing.document.evaluation)[int(self.editing.picked[-1])]
        weight = weights_of(design).get(item.weight, ((), None))[1]
        self.mass.show_values(_Mass.model_construct(mass=weight.count * weight.unit_mass if weight else 0.0))
        is_machine = item.symbol in MACHINES and self._is_chosen_machine(item)
        if weight is None and not is_machine:
            return _("It is not among the weights. Type its mass, or the name of its weight.")
        x, y, z = (format_number(value, 2) for value in block.centre)
        text = _("In the weights at LCG {x} m, TCG {y} m, VCG {z} m.").format(x=x, y=y, z=z)
        if not (is_machine or isinstance(weight, WeightItem)):
            return text + " " + _("Each load case says how much of it is on board.")
        if design.lightship is not None or not design.weights.estimate:
            return text + " " + _("It counts only when the lightship is estimated, and not typed.")
        if weight is not None and design.weights.formula_covers(weight.group):
            return text + " " + _("It is not added, since the chosen formula covers its group.")
        return text

    def _apply(self, name: str, value: Any) -> None:
        document, record = self.editing.document, self.editing.record
        if record is None:
            return
        is_tank = isinstance(record, Tank)
        changed = (
            changed_tank(document.design, record, {name: value})
            if is_tank
            else record.replace(**{name: value})
        )
        text = _("Change {what}").format(what=describe(type(record), name).label)
        document.edit(text, self.editing.with_picked(changed))
        self.editing.show_deck(getattr(changed, "deck", self.editing.deck))

    def _weigh(self, name: str, value: Any) -> None:
        document, path = self.editing.document, self.editing.picked
        if path[:-1] == tables.ITEMS:
            block, mass = settled_placing(document).block(self.editing.record), _Mass.create(mass=value).mass
            document.edit(_("Change a mass"), with_mass(document.settled_design, block, int(path[-1]), mass))
