"""Numerical methods: pure functions on arrays."""
