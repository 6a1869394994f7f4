"""Which result needs which. One module a subject: its functions take an `Evaluation` and give a result."""
