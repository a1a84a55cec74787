package org.deepc.app.access;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "user")
public final class UserCommand {}
