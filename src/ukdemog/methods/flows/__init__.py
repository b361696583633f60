"""The likeliest Poisson flows that meet a target: a net figure, or a total."""

from ukdemog.methods.flows.fit import METHODS, fit_net, split_total

__all__ = ["METHODS", "fit_net", "split_total"]
