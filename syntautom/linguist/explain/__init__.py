"""Why a sentence was parsed as it was."""
