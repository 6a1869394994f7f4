"""The worksheets that are not calculation sheets. A module here lists its own in `CHAPTERS`."""
