"""What a run can be asked for: its options, models and window families."""
