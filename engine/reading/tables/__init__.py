"""From cells to numbers, times and keys, with doubts about them."""
