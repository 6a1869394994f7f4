"""Where decks, rooms and placed items are, the edits that move them, and their checks."""
