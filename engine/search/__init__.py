"""The one scan: kernels, null maps, p-values, the choice of clusters, and what it costs."""
