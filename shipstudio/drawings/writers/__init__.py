"""A page in each file format. They stand apart so that finding the drawings imports no slow library."""
