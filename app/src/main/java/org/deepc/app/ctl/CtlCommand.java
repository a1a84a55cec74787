package org.deepc.app.ctl;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "ctl")
public final class CtlCommand {}
