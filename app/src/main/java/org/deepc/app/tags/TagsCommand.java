package org.deepc.app.tags;

import picocli.CommandLine.Command;

/** Reserves the name of the command. */
@Command(name = "tags")
public final class TagsCommand {}
