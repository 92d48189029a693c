"""What a word governs."""
