"""Maps the compressibility Z = PV/RT of propane, by the Peng-Robinson equation.

It does so here and on a Dask cluster of local processes, and checks that the bits are the same.
It needs the package cubic-roots, and dask[array,distributed].
"""

import dask.array as da
import numpy as np
from distributed import Client, LocalCluster
from numpy.typing import NDArray

from cubic_roots import greatest_root, least_root

Floats = NDArray[np.floating]

CRITICAL_TEMPERATURE = 369.8  # K
CRITICAL_PRESSURE = 4.248e6  # Pa
ACENTRIC_FACTOR = 0.152


def compressibility(pressure: Floats, temperature: Floats) -> Floats:
    """Return Z of the stable phase, for positive arguments that broadcast together."""
    p, t = pressure / CRITICAL_PRESSURE, temperature / CRITICAL_TEMPERATURE
    kappa = 0.37464 + ACENTRIC_FACTOR * (1.54226 - 0.26992 * ACENTRIC_FACTOR)
    a = 0.45724 * p * ((1 + kappa * (1 - np.sqrt(t))) / t) ** 2
    b = 0.07780 * p / t
    cubic = (1, b - 1, a - b * (3 * b + 2), b * (b * (b + 1) - a))

    def gibbs(z: Floats) -> Floats:
        attraction = np.log1p(np.sqrt(8) * b / (z + (1 - np.sqrt(2)) * b)) * a / (np.sqrt(8) * b)
        energy: Floats = z - np.log(z - b) - attraction
        return energy

    # A root below b is a volume less than that of the molecules. Of the two phases, the stable one
    # has the less Gibbs energy. Where there is only one, it is both the least and the greatest.
    liquid, vapour = least_root(*cubic, b, np.inf), greatest_root(*cubic, b, np.inf)
    return np.where(gibbs(liquid) < gibbs(vapour), liquid, vapour)


def on_a_cluster(pressure: Floats, temperature: Floats) -> Floats:
    """Return the same, computed in blocks by two other processes."""
    blocks = [da.from_array(axis, chunks=250) for axis in (pressure, temperature)]
    z = da.map_blocks(compressibility, *blocks, dtype=float)
    cluster = LocalCluster(host="127.0.0.1", dashboard_address=None, n_workers=2)
    with cluster, Client(cluster):
        return np.asarray(z.compute())


def main() -> None:
    """Print a coarse table of the map, and check it."""
    pressure = np.geomspace(1e-3, 1e9, 1001)[:, None]
    temperature = np.linspace(100.0, 600.0, 1001)[None, :]
    z = compressibility(pressure, temperature)

    print(f"{'Pa':>8}", *(f"{t:8.0f} K" for t in temperature[0, ::200]))
    for p, row in zip(pressure[::125, 0], z[::125, ::200], strict=True):
        print(f"{p:8.1e}", *(f"{value:10.3g}" for value in row))

    # Near a vacuum the gas is ideal. At 300 K it condenses at 1.0 MPa.
    assert np.all(z > 0) and np.all(np.abs(z[0] - 1) < 1e-7)
    gas, liquid = compressibility(np.array([0.98e6, 1.02e6]), np.array([300.0]))
    assert gas > 0.8 and liquid < 0.04

    assert on_a_cluster(pressure, temperature).tobytes() == z.tobytes()
    print(f"The cluster gave the same bits at all {z.size:,} points.")


if __name__ == "__main__":
    main()
