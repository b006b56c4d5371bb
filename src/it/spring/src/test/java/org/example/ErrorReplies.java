package org.example;

import io.dslogins.error.ApiException;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.model.ErrorCodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The sample in docs/spring.md. It is in this package so that the other tests do not scan it. */
@RestControllerAdvice
class ErrorReplies {
  private static final Logger log = LoggerFactory.getLogger(ErrorReplies.class);

  @ExceptionHandler
  ProblemDetail reply(InvalidArgumentException e) {
    return ProblemDetail.forStatus(400);
  }

  @ExceptionHandler
  ProblemDetail reply(SupermetricsException e) {
    if (e instanceof ApiException api && ErrorCodes.LOGIN_NOT_FOUND.equals(api.getCode())) {
      return ProblemDetail.forStatus(404);
    }
    log.warn("A Supermetrics call failed", e);
    return ProblemDetail.forStatus(e.isRetryable() ? 503 : 502);
  }
}
