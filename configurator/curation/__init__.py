"""Bringing a catalogue in from a spreadsheet, and auditing it."""
