"""The functions a formula may use. Each gives in Python what Excel gives under the same name."""

import math

from shipstudio.sheets.formula import Function, flattened

absolute = Function("ABS", abs)
sqrt = Function("SQRT", math.sqrt)
exp = Function("EXP", math.exp)
ln = Function("LN", math.log)
log10 = Function("LOG10", math.log10)
pi = Function("PI", lambda: math.pi)
sin = Function("SIN", math.sin)
cos = Function("COS", math.cos)
tan = Function("TAN", math.tan)
atan = Function("ATAN", math.atan)
degrees = Function("DEGREES", math.degrees)
radians = Function("RADIANS", math.radians)
minimum = Function("MIN", lambda *values: min(flattened(values)))
maximum = Function("MAX", lambda *values: max(flattened(values)))
total = Function("SUM", lambda *values: math.fsum(flattened(values)))
choose = Function(
    "IF",
    lambda condition, yes, no: math.nan if math.isnan(condition) else yes if condition else no,
    lazy=True,
)
