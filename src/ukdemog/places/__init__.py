"""Naming and finding a warehouse's places, for the report and exports alike."""
