"""One package judged in plain floats, and written up as a result."""
