package org.deepc.supervisor.model;

import java.util.List;
import org.deepc.api.data.Recording;
import org.jspecify.annotations.Nullable;

/**
 * A recording that models are built from. A new one has no name until it is saved, and a stored one
 * has no rows until it is loaded. Once it has both, rebuilding no longer depends on the store.
 */
final class Source {
  private volatile String name;
  private volatile @Nullable Recording recording;

  Source(String name) {
    this.name = name;
  }

  Source(Recording recording) {
    this.name = "";
    this.recording = recording;
  }

  static List<String> names(List<Source> sources) {
    return sources.stream().map(Source::name).filter(name -> !name.isEmpty()).toList();
  }

  String name() {
    return name;
  }

  boolean isSaved() {
    return !name.isEmpty();
  }

  void savedAs(String storedName) {
    name = storedName;
  }

  @Nullable Recording recording() {
    return recording;
  }

  void loaded(Recording rows) {
    recording = rows;
  }
}
