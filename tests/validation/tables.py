"""Markdown tables of results."""


def table(headings, rows, figures):
    """The columns numbered in `figures` are set to the right."""
    rule = ["--:" if column in figures else "---" for column in range(len(headings))]
    return "\n".join("| " + " | ".join(row) + " |" for row in (headings, rule, *rows))


def per_cent(ours, reference):
    share = 100 * (ours / reference - 1)
    return f"{share:+z.{2 if abs(share) < 2 else 0}f} %".replace("+0.00", "0.00")


def compared(heading, rows):
    """Each row is a name, the reference as it is printed, our value, and perhaps a remark."""
    has_remarks = any(len(row) > 3 for row in rows)
    lines = []
    for name, reference, ours, *remark in rows:
        decimals = len(reference.partition(".")[2])
        line = [name, reference, f"{ours:z.{decimals}f}", per_cent(ours, float(reference))]
        lines.append(line + (remark or [""]) * has_remarks)
    return table(["quantity", heading, "ours", "difference", *["why"] * has_remarks], lines, {1, 2, 3})
