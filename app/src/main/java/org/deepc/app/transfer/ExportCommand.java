package org.deepc.app.transfer;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "export")
public final class ExportCommand {}
