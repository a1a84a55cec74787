package org.deepc.app.device;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "simulator")
public final class SimulatorCommand {}
