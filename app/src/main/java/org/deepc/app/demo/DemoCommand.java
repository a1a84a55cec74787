package org.deepc.app.demo;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "demo")
public final class DemoCommand {}
