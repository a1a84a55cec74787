package org.deepc.app.access;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "trust")
public final class TrustCommand {}
