"""From files, frames and layers to a `Dataset`."""
