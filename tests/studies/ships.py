"""A box whose cost has a closed form, and studies of her."""

from shipstudio.model.studies import Optimisation, VariantStudy
from tests.hulls import box, design_of


def priced_box(**options):
    """100 x 20 x 10 m at 5 m. She carries 7000 t, and her price is 1000 for each tonne of steel."""
    return design_of(box()).replace(
        water_density=1.0,
        weights={
            "estimate": True,
            "steel": {"watson_k": 0.03, "block_correction": False},
            "outfit": {"method": "items"},
            "machinery": {"method": "engines"},
            "margin": 0,
            "payload": 7000,
            "most_spare": 100,
        },
        economics={"lines": [{"name": "Steel", "basis": "steel_t", "rate": 1000}]},
        **options,
    )


def watson_steel(length, beam, depth, draft):
    return 0.03 * (length * (beam + draft) + 0.85 * length * (depth - draft)) ** 1.36


def sweep(name="Sweep", **inputs):
    sweeps = [{"input": key, "values": values} for key, values in inputs.items()]
    return VariantStudy.create(name=name, varies="sweep", sweeps=sweeps)


def search(bounds, **options):
    variables = [{"name": key, "least": least, "most": most} for key, (least, most) in bounds.items()]
    return Optimisation.create(**{"name": "Search", "most_candidates": 80, "variables": variables, **options})


def with_studies(design, *studies):
    kinds = {"variant_studies": VariantStudy, "optimisations": Optimisation}
    return design.replace(
        studies={field: [s for s in studies if isinstance(s, kind)] for field, kind in kinds.items()}
    )
