package io.dslogins.internal.call;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What listeners learn of one attempt. The status is null if no reply came. */
public record AttemptReport(
    String operation,
    String method,
    String path,
    @Nullable String label,
    int number,
    @Nullable Integer status,
    Duration duration,
    Map<String, List<String>> headers) {}
