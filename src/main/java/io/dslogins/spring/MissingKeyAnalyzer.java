package io.dslogins.spring;

import io.dslogins.internal.request.Checks.MissingKeyException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Explains a missing key in terms of properties, if it is our bean that lacks one. */
final class MissingKeyAnalyzer extends AbstractFailureAnalyzer<MissingKeyException> {
  @Override
  protected @Nullable FailureAnalysis analyze(Throwable failure, MissingKeyException cause) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (link instanceof BeanCreationException bean
          && String.valueOf(bean.getResourceDescription())
              .contains("SupermetricsAutoConfiguration")) {
        return new FailureAnalysis(
            "The Supermetrics client has no API key: supermetrics.api-key is missing, blank, or a placeholder that does not resolve.",
            "Set supermetrics.api-key, or the environment variable SUPERMETRICS_API_KEY. If each team has its own key, or the key rotates, define a SupermetricsTokenProvider bean: docs/spring.md shows both under \"Keys\". A SupermetricsClientCustomizer can set a key that looks like a placeholder, and supermetrics.enabled=false leaves the client out.",
            cause);
      }
    }
    return null;
  }
}
