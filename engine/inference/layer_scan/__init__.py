"""Scans of several layers of counts at once: streams, or categories. And flexible windows."""
