"""The words of other languages and of the trade, which are data: see vocabulary/README.md."""
