"""The outbreak scan on real counts and real delays, and its speed."""
