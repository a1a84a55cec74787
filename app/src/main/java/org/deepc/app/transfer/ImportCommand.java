package org.deepc.app.transfer;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "import")
public final class ImportCommand {}
