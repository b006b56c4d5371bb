package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import io.dslogins.api.LoginLinksApi;
import io.dslogins.api.LoginsApi;
import io.dslogins.internal.Apis;
import io.dslogins.internal.request.WireFormat;
import io.dslogins.model.Login;
import io.dslogins.model.LoginLinkStatus;
import io.dslogins.spring.SupermetricsAutoConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;

/** No native image is built here, so this checks what Spring would hand to GraalVM. */
class AheadOfTimeTest {
  @Test
  void theProxiesModelsAndResourcesHaveHints() throws Exception {
    var generation = newGeneration();
    try (var context = new AnnotationConfigApplicationContext()) {
      context.register(SupermetricsAutoConfiguration.class);
      new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
    }
    var reflection = RuntimeHintsPredicates.reflection();
    assertThat(Apis.interfaces()).contains(LoginsApi.class, LoginLinksApi.class);
    assertThat(Apis.models()).contains(Login.class, LoginLinkStatus.class);
    List<Predicate<RuntimeHints>> needs = new ArrayList<>();
    Apis.interfaces()
        .forEach(api -> needs.add(RuntimeHintsPredicates.proxies().forInterfaces(api)));
    Stream.concat(
            Apis.models().stream(),
            Stream.of(
                Login.LoginBuilder.class, LoginsApi.class, LoginsApi.ListAccountsParams.class))
        .forEach(
            type ->
                needs.add(
                    reflection
                        .onType(type)
                        .withMemberCategory(MemberCategory.INVOKE_DECLARED_METHODS)));
    needs.add(
        reflection
            .onType(WireFormat.class)
            .withMemberCategory(MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS));
    needs.add(
        RuntimeHintsPredicates.resource().forResource("io/dslogins/internal/http/version.txt"));
    assertThat(needs).allSatisfy(need -> assertThat(need).accepts(generation.getRuntimeHints()));
  }

  /** Boot 3.5 and 4.2 have different names for the class of the first argument. */
  private static GenerationContext newGeneration() throws ReflectiveOperationException {
    Class<?> names = DefaultGenerationContext.class.getConstructors()[0].getParameterTypes()[0];
    return DefaultGenerationContext.class
        .getConstructor(names, GeneratedFiles.class)
        .newInstance(
            names.getConstructor(ClassName.class).newInstance(ClassName.get(Application.class)),
            new InMemoryGeneratedFiles());
  }
}
