"""The fast scanner of features that are shuffled among the sites."""
