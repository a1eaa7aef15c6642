"""What several commands share: their options, their output, and the writing of results."""
