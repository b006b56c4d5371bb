package io.dslogins.internal.reply;

import io.dslogins.error.MalformedReplyException;
import io.dslogins.error.TransportException;
import io.dslogins.internal.json.ReadFault;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call's own reading of a reply that the decoder gave back, which words what is wrong with it.
 *
 * @param mayBeCut whether only the closing of the connection marked the end of the body
 * @param leaveOut whether unreadable items may be left out
 */
public record CloseReading(ErrorReplies errors, boolean mayBeCut, boolean leaveOut) {
  /** A reply's value, and the faults of the items that it leaves out. */
  public record Result(@Nullable Object value, List<MalformedReplyException> unreadable) {}

  public Result read(Reply reply, Type type) {
    ReplyReader reader = new ReplyReader(reply, errors.expected());
    Object value;
    try {
      value = reader.read(type);
    } catch (ReadFault fault) {
      if (mayBeCut && fault.endsEarly) {
        String message = errors.operation() + " got no whole reply: the body was cut short.";
        throw new TransportException(message, null, errors.isWrite());
      }
      throw errors.malformed(reply, fault.describeAt(""), "");
    }
    if (!leaveOut && !reader.unreadable.isEmpty()) {
      String remedy = " Set onUnreadableItem to leave such items out.";
      throw errors.malformed(reply, reader.unreadable.get(0), remedy);
    }
    return new Result(value, errors.leftOut(reply, reader.unreadable));
  }
}
