#!/usr/bin/env python3
"""A plant for `deepc simulate --plant`, to copy and fill with your own model.

    python3 plant.py 5000 &
    deepc simulate scenario.json --plant tcp://127.0.0.1:5000

Here, a converter whose current follows its reference with a lag feeds a line of SCR 5. The source
sags from 2.4 s to 2.55 s. All is per unit, in the controller's frame. Port 0 takes a free one.

The plant also sends the column P0, as a DC-link voltage loop does: from 2 s on, a DC source feeds
0.8 into the link, and the loop asks for the power that holds the link's voltage. To set P0 from
the scenario instead, leave that column out.
"""
import cmath
import math
import socket
import sys

PERIOD = 0.001  # seconds; the scenario's
SUBSTEPS = 10
OMEGA_BASE = 2 * math.pi * 50
LINE = 0.02 + 0.2j
LAG = 0.0008  # of the current loop, in seconds
DC_ENERGY = 0.05  # in the DC link at its rated voltage, in seconds of rated power
DC_BANDWIDTH = 2 * math.pi * 5  # of its voltage loop, in rad/s
CHOPPER = 1.15  # the DC voltage above which a braking resistor takes the surplus


class DcLink:
    def __init__(self):
        self.voltage = 1.0
        self.integral = 0.0
        self.p0 = 0.0

    def run_period(self, time, power):
        source = 0.8 if time >= 2 else 0.0
        squared = self.voltage**2 + (source - power) * PERIOD / DC_ENERGY
        self.voltage = min(math.sqrt(max(squared, 0)), CHOPPER)
        surplus = DC_ENERGY * (self.voltage**2 - 1)
        # DeePC holds P0 at its limits without a word, so the loop needs its own anti-windup.
        self.integral = max(-1, min(1, self.integral + DC_BANDWIDTH**2 * surplus * PERIOD))
        self.p0 = self.integral + 2 * DC_BANDWIDTH * surplus


class Converter:
    def __init__(self):
        self.current = 0j
        self.voltage = 1 + 0j
        self.angle = 0.0  # of the frame, ahead of the source
        self.dc_link = DcLink()

    def run_period(self, time, remote, d_omega, reference):
        source = 0.4 if 2.4 <= time < 2.55 else 1.0
        step = PERIOD / SUBSTEPS
        for _ in range(SUBSTEPS):
            if not remote:  # its own PLL
                d_omega = 0.3 * self.voltage.imag
            self.angle += OMEGA_BASE * d_omega * step
            self.current += (reference - self.current) * step / LAG
            slope = (reference - self.current) / LAG
            # v = E·exp(−jδ) + (R + jωX)·i + (X/ωb)·di/dt
            self.voltage = (
                cmath.rect(source, -self.angle)
                + complex(LINE.real, (1 + d_omega) * LINE.imag) * self.current
                + LINE.imag / OMEGA_BASE * slope
            )
        self.dc_link.run_period(time, self.power().real)

    def power(self):
        return self.voltage * self.current.conjugate()

    def row(self):
        power = self.power()
        values = self.voltage.real, self.voltage.imag, power.real, power.imag, abs(self.current)
        values += self.dc_link.p0, self.dc_link.voltage
        return ",".join(map(repr, values))


def main():
    with socket.create_server(("127.0.0.1", int(sys.argv[1]) if sys.argv[1:] else 5000)) as server:
        print("listening at tcp://%s:%d" % server.getsockname(), flush=True)
        connection, _ = server.accept()
    with connection, connection.makefile() as lines:
        converter = Converter()
        connection.sendall(f"Vd,Vq,P,Q,current,P0,Vdc\n{converter.row()}\n".encode())
        lines.readline()  # time,remote,dOmega,IdRef,IqRef
        for line in lines:
            time, remote, d_omega, id_ref, iq_ref = map(float, line.split(","))
            converter.run_period(time, remote, d_omega, complex(id_ref, iq_ref))
            connection.sendall(f"{converter.row()}\n".encode())


if __name__ == "__main__":
    main()
