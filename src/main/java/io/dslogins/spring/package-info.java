/** Spring Boot auto-configuration, for Boot 3.5 and 4. See docs/spring.md. */
@NullMarked
package io.dslogins.spring;

import org.jspecify.annotations.NullMarked;
