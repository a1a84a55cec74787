package org.deepc.opcua.server.requests;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.audit.Audit;
import org.deepc.opcua.server.directory.Directory;
import org.deepc.opcua.server.directory.Published;
import org.deepc.opcua.server.tags.Action;
import org.deepc.opcua.server.tags.Request;
import org.deepc.opcua.server.tags.Tag;
import org.deepc.opcua.server.ua.Answer;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.Ids;
import org.deepc.opcua.server.ua.Refusal;
import org.deepc.opcua.server.ua.Ticks;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** Checks, carries out and audits every write. */
public final class Writes {
  private final Directory directory;
  private final Audit audit;
  private final Predicate<NodeId> existsElsewhere;
  private final Consumer<NodeId> buttonPressed;
  private final Clock clock;

  /** Takes how to tell Milo's own nodes from unknown ones, and whom to tell of a command tag. */
  public Writes(
      Directory directory,
      Audit audit,
      Predicate<NodeId> existsElsewhere,
      Consumer<NodeId> buttonPressed,
      Clock clock) {
    this.directory = directory;
    this.audit = audit;
    this.existsElsewhere = existsElsewhere;
    this.buttonPressed = buttonPressed;
    this.clock = clock;
  }

  /** Answers one write. */
  public StatusCode write(Caller caller, String clientEntryId, WriteValue write) {
    NodeId id = write.getNodeId();
    Published<?> object = directory.owner(id).orElse(null);
    if (object != null) {
      // One request to an object at a time, so that the old values audited are true.
      synchronized (object) {
        return write(caller, clientEntryId, write, object);
      }
    }
    Answer answer =
        Answer.of(
            existsElsewhere.test(id)
                ? new Refusal(StatusCodes.Bad_NotWritable, "the node is read-only")
                : new Refusal(StatusCodes.Bad_NodeIdUnknown, "there is no such node"));
    return audited(
        new Audit.Subject(clock.instant(), caller, clientEntryId, id, answer),
        write,
        Variant.NULL_VALUE);
  }

  private <V> StatusCode write(
      Caller caller, String clientEntryId, WriteValue write, Published<V> object) {
    NodeId id = write.getNodeId();
    String path = Ids.path(id);
    boolean toValue = AttributeId.Value.isEqual(write.getAttributeId());
    Optional<Tag<V>> tag = object.tag(path).filter(found -> toValue);
    boolean isButton = tag.filter(found -> found.source() == Tag.Source.BUTTON).isPresent();
    // A push button sends false when it is let go, which must not replace the command's result.
    if (isButton
        && Boolean.FALSE.equals(write.getValue().value().value())
        && caller.may(Action.ROLE)) {
      return StatusCode.GOOD;
    }
    ReadValueId target = new ReadValueId(id, write.getAttributeId(), null, null);
    DataValue before = object.at(Ticks.now(clock)).read(target, Role.OBSERVER);
    Attempt attempt =
        () -> {
          if (before.statusCode().getValue() == StatusCodes.Bad_AttributeIdInvalid) {
            throw new Refusal(StatusCodes.Bad_AttributeIdInvalid, path + " has no such attribute");
          }
          Tag<V> found = tag.orElseThrow(() -> readOnly(path));
          Tag.Write<V> by = found.write().orElseThrow(() -> readOnly(path));
          caller.require(by.role(), "writing " + path);
          Request request = new Request(caller.user(), List.of(checkedValue(found, write)));
          return by.handler().handle(object.look().orElseThrow(), request);
        };
    Instant asked = clock.instant();
    Answer answer = attempt.answer(object, isButton ? path.substring(path.indexOf('.') + 1) : path);
    if (isButton) {
      buttonPressed.accept(id);
      // A reset must be seen now, or a second trip straight after it would pass for the first.
      directory.watch(object.tree().root());
    }
    return audited(
        new Audit.Subject(asked, caller, clientEntryId, id, answer), write, before.value());
  }

  // Part 4 has a client's timestamps kept or refused. They are dropped, since common clients
  // always send them and could otherwise set nothing.
  private static Object checkedValue(Tag<?> tag, WriteValue write) throws Refusal {
    String range = write.getIndexRange();
    if (range != null && !range.isEmpty()) {
      throw new Refusal(StatusCodes.Bad_WriteNotSupported, tag.path() + " takes no index range");
    }
    if (!write.getValue().statusCode().isGood()) {
      throw new Refusal(
          StatusCodes.Bad_WriteNotSupported, tag.path() + " takes only values of Good quality");
    }
    return tag.type().require(tag.path(), write.getValue().value());
  }

  private static Refusal readOnly(String path) {
    return new Refusal(StatusCodes.Bad_NotWritable, path + " is read-only");
  }

  private StatusCode audited(Audit.Subject subject, WriteValue write, Variant before) {
    audit.write(subject, write.getAttributeId(), before, write.getValue().value());
    return subject.answer().status();
  }
}
