package io.dslogins.spring;

/**
 * A bean that gives the key or OAuth token. It is used in place of {@code supermetrics.api-key}.
 */
@FunctionalInterface
public interface SupermetricsTokenProvider {
  /** Returns the token for one attempt. Several threads may ask at once. */
  String getToken();
}
