package io.dslogins.internal.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the spec says of an operation beyond Feign's annotations. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface OperationFacts {
  /** The operation's name, on a typed method and the encoded method that it calls. */
  String operation() default "";

  /** The operation's own server, which is used unless the user has set a base URL. */
  String server() default "";

  /** Whether the operation takes no key, so that none is sent. */
  boolean anonymous() default false;

  /** The 2xx statuses for which the spec declares no body. */
  int[] emptyStatuses() default {};

  /** The JSON that a 204 stands for. */
  String noContentMeans() default "";

  /** Which of {@code error} and {@code errors} are data in this operation's reply. */
  String[] declares() default {};

  /** The properties that lead from the reply to its data, which may be a list of items. */
  String[] dataPath() default "data";

  /** The query parameters whose items have commas between them. */
  String[] commaLists() default {};

  /** The JSON pointer to the next page's cursor, or "" if the list is not paged by one. */
  String nextCursor() default "";

  /** The names of the secret parameters, for an encoded method, whose maps have no constraints. */
  String[] secrets() default {};
}
