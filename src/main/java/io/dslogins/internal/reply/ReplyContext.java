package io.dslogins.internal.reply;

import java.util.List;
import java.util.function.Supplier;

/**
 * Describes the call that a reply answers.
 *
 * @param otherBaseUrls the spec's servers that the call did not go to
 */
public record ReplyContext(
    Supplier<String> call,
    boolean isWrite,
    ExpectedReply expected,
    Redactor redactor,
    List<String> otherBaseUrls) {}
