package org.deepc.app.simulate;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "simulate")
public final class SimulateCommand {}
