"""The tools with which a parse is understood and corrected."""
