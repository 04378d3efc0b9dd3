"""How far HiGHS, which works in floating point, is trusted."""

from fractions import Fraction

SOLVER_SLACK = Fraction(1, 10**6)
"""The share by which a bound from HiGHS is lowered, so that rounding errors cannot make it false."""

LARGEST_EXACT_COST = 10**9
"""Up to this, HiGHS tells apart two whole costs that differ by 1. Larger ones are scaled down for it."""
