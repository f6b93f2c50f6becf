"""What the stages hand to each other: the dataset, the options, a statistic and the result."""
