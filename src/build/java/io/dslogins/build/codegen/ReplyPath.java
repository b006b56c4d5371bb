package io.dslogins.build.codegen;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import io.dslogins.build.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.openapitools.codegen.CodegenProperty;

/** A value in an operation's reply, with the properties that lead to it. */
record ReplyPath(List<CodegenProperty> steps, ValueRules value) {
  private static final int DEEPEST = 6;

  /** Returns the reply itself and every value in it, the nearest first. */
  static List<ReplyPath> allIn(JavaMethod method) {
    List<ReplyPath> all = new ArrayList<>();
    method.results.stream().limit(1).forEach(reply -> all.add(new ReplyPath(List.of(), reply)));
    for (int i = 0; i < all.size() && all.size() < 2000 && all.get(i).steps.size() < DEEPEST; i++) {
      for (CodegenProperty next : all.get(i).value.properties()) {
        var steps = Stream.concat(all.get(i).steps.stream(), Stream.of(next)).toList();
        all.add(new ReplyPath(steps, ValueRules.of(next)));
      }
    }
    return all;
  }

  /** Returns the value at a dotted path, or null if there is none of such a Java type. */
  static @Nullable ReplyPath find(JavaMethod method, String dotted, String type) {
    return Iterables.find(
        method.replyPaths, each -> each.dotted().equals(dotted) && each.is(type), null);
  }

  boolean is(String type) {
    return value.type().matches(type);
  }

  String dotted() {
    return steps.stream().map(each -> each.baseName).collect(joining("."));
  }

  /** Returns the JSON pointer, as a Java string. */
  String pointer() {
    var names = steps.stream().map(each -> each.baseName.replace("~", "~0").replace("/", "~1"));
    return Text.literal(names.map(name -> "/" + name).collect(joining()));
  }

  /** Returns the Java expression that reads the value, and gives null if a step is null. */
  String readFrom(String reply) {
    String read = reply;
    StringJoiner absent = new StringJoiner(" || ", "", " ? null : ").setEmptyValue("");
    for (CodegenProperty step : steps) {
      if (!read.equals(reply)) {
        absent.add(read + " == null");
      }
      read += ".get" + StringUtils.capitalize(step.name) + "()";
    }
    return absent + read;
  }
}
