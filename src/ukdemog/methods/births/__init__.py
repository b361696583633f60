"""Forecasts of the ratio of annual births to registered patients aged 0."""
