/** Spring Boot auto-configuration, for Boot 3.4 and later. See docs/spring.md. */
@NullMarked
package io.dslogins.spring;

import org.jspecify.annotations.NullMarked;
