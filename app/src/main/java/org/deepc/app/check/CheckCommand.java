package org.deepc.app.check;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "check")
public final class CheckCommand {}
