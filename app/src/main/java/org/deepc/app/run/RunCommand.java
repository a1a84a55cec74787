package org.deepc.app.run;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "run")
public final class RunCommand {}
