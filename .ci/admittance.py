"""Loads a scan of the example plant on a stiff grid with scipy, and compares the rival with its equations."""
import sys

import numpy as np
from scipy.io import loadmat

scan = loadmat(sys.argv[1], squeeze_me=True)
f, y = scan["f"], scan["Y_rival"]
assert (f[0], f[-1]) == (1, 400) and scan["Y"].shape == y.shape == scan["Z"].shape == (2, 2, len(f))

s = 2j * np.pi * f
voltage, current = scan["V_rival"], scan["P_rival"] / scan["V_rival"]
pll = 0.3 * 2 * np.pi * 50
known = np.zeros_like(y)
# The current is P0 over the low-passed Vd, held for a period, behind the current loop's lag.
step = 1 - np.exp(-2 * np.pi * 40 * 0.001)
late = np.exp(-s * 0.001)
known[0, 0] = current / voltage * step / (1 - (1 - step) * late) * (1 - late) / (s * 0.001) / (1 + s * 0.0008)
# It turns with the PLL, which the plant updates every 0.2 ms.
known[1, 1] = -current * pll / ((np.exp(s * 0.0002) - 1) / 0.0002 + pll * voltage)
error = np.abs(y - known).max()
print(f"the rival's admittance is within {error:.4f} p.u. of its equations")
assert error < 0.003

least = [np.linalg.eigvalsh((each + each.conj().T) / 2)[0] for each in np.moveaxis(scan["Y"], 2, 0)]
assert np.allclose(least, scan["passivity"])
