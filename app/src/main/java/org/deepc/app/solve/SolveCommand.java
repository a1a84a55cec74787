package org.deepc.app.solve;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "solve")
public final class SolveCommand {}
