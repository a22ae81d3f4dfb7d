#!/usr/bin/env python3
"""Derives the polynomials behind the slerp weights and prints them as C#. Needs mpmath.

    python3 tools/coefficients/derive.py > src/Interp.Runtime/Kernels/Formulas/SlerpCoefficients.cs

With x = 1 - cos(theta) in [0, 1], the weight of an end at share s (1 - t for a, t for b) is
w = sin(s theta) / sin(theta). Both forms below write w as s plus a correction that vanishes
identically at s = 0, s = 1 and x = 0. That makes the ends exact and needs no small-angle branch.

float:   w = s + s (1 - s^2) x P(x, s^2), a minimax fit of w itself in both variables.
double:  that fit would need over a hundred terms, so it goes through the angle instead:
         z = theta^2 = x G(x),  sin(theta) / theta = 1 + z T(z),
         w = s + s (s^2 z T(s^2 z) - z T(z)) / (1 + z T(z)).
"""
import sys

from mpmath import mp, mpf

mp.dps = 50

# The lowest degrees that keep each fit near the last bit of a weight. P has one degree in x per power of s^2.
P_DEGREES = [7, 6, 5, 3]
G_DEGREE = 17
T_DEGREE = 6
LAWSON_ROUNDS = 40


def weight(s, x):
    theta = mp.acos(1 - x)
    return mp.sin(s * theta) / mp.sin(theta)


def nodes(count):
    """Chebyshev nodes on (0, 1)."""
    return [(1 - mp.cos(mp.pi * (i + mpf(1) / 2) / count)) / 2 for i in range(count)]


def minimax(rows, targets):
    """Lawson's algorithm: least squares, reweighted by the error until the error levels out."""
    columns = list(zip(*rows))
    weights = [mpf(1)] * len(rows)
    for _ in range(LAWSON_ROUNDS):
        weighted = [[w * v for w, v in zip(weights, column)] for column in columns]
        normal = mp.matrix([[mp.fdot(left, right) for right in columns] for left in weighted])
        solution = list(mp.lu_solve(normal, mp.matrix([mp.fdot(left, targets) for left in weighted])))
        errors = [abs(mp.fdot(row, solution) - target) for row, target in zip(rows, targets)]
        worst = max(errors)
        weights = [w * error / worst for w, error in zip(weights, errors)]
    return solution, worst


def fit_float():
    terms = [(i, j) for j, degree in enumerate(P_DEGREES) for i in range(degree + 1)]
    grid = [(s, x) for s in nodes(14) for x in nodes(30) + [mpf(1)]]
    rows = [[s * (1 - s * s) * x ** (i + 1) * s ** (2 * j) for i, j in terms] for s, x in grid]
    solution, error = minimax(rows, [weight(s, x) - s for s, x in grid])
    return [(f"P{j}{i}", f"{float(c):.9e}f") for (i, j), c in zip(terms, solution)], error


def fit_double(name, degree, end, function):
    """Fits function(v) = v * polynomial(v) on [0, end]."""
    grid = [end * node for node in nodes(8 * degree)]
    solution, error = minimax([[v ** (i + 1) for i in range(degree + 1)] for v in grid], [function(v) for v in grid])
    return [(f"{name}{i}", f"{float(c):.17e}") for i, c in enumerate(solution)], error


def main():
    groups = [
        ("float", "Pji multiplies s^(2j) x^i. Error in w", fit_float()),
        ("double", "Gi multiplies x^i. Error in z", fit_double("G", G_DEGREE, 1, lambda x: mp.acos(1 - x) ** 2)),
        ("double", "Ti multiplies z^i. Error in z T(z)",
         fit_double("T", T_DEGREE, (mp.pi / 2) ** 2, lambda z: mp.sinc(mp.sqrt(z)) - 1)),
    ]
    blocks = [
        f"    // {comment}: {float(error):.1e}.\n"
        + "".join(f"    public const {scalar} {name} = {value};\n" for name, value in constants)
        for scalar, comment, (constants, error) in groups
    ]
    sys.stdout.write(
        "namespace Interp.Kernels.Formulas;\n\n"
        "/// <summary>Printed by tools/coefficients/derive.py, which explains the two forms.</summary>\n"
        "internal static class SlerpCoefficients\n{\n" + "\n".join(blocks) + "}\n")


if __name__ == "__main__":
    main()
