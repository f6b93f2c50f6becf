"""The fast scanner of cases against those expected."""
