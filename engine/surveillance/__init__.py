"""Surveillance: the outbreak scan morning after morning, with a history of its signals."""
