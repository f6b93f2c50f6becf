"""From a table's rows to cases, populations and rates by area, time and stratum."""
