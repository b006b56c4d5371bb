package io.dslogins.spring;

import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Reads {@code supermetrics.enabled} as a flag. Boot's own condition compares it as text. */
final class OnEnabled extends SpringBootCondition {
  @Override
  public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata bean) {
    boolean isEnabled = new PropertyReader(context.getEnvironment()).isEnabled();
    return new ConditionOutcome(isEnabled, "supermetrics.enabled is " + isEnabled);
  }
}
