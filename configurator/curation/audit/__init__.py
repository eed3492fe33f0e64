"""Finding misprints in a catalogue from physics and regularity."""
