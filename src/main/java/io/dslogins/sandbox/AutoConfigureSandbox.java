package io.dslogins.sandbox;

import io.dslogins.spring.SupermetricsAutoConfiguration;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.Import;

/**
 * On a Spring Boot test, or on a class that is given to {@code SpringApplication.from(...).with},
 * starts a {@link Sandbox} with the sample data, makes it a bean, and points every client bean at
 * it, whatever key or URL the properties and the environment hold. Tests that share an application
 * context share the sandbox, with its data.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import(SandboxBeans.Selector.class)
@ImportAutoConfiguration(SupermetricsAutoConfiguration.class)
public @interface AutoConfigureSandbox {
  /** Whether to start with the data of {@link Sandbox#startRealistic()}. */
  boolean realistic() default false;
}
