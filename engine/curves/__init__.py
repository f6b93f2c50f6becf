"""From the dataset to the curves that a method sees: complete, weighted and filtered."""
