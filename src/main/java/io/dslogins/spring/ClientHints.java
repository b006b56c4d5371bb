package io.dslogins.spring;

import feign.BaseBuilder;
import feign.Capability;
import feign.Feign;
import feign.Param;
import io.dslogins.LoginAccounts;
import io.dslogins.internal.Apis;
import io.dslogins.internal.OutermostCapability;
import io.dslogins.internal.json.PartialList;
import io.dslogins.internal.request.WireFormat;
import io.dslogins.paging.Pager;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;

/** Tells Spring's ahead-of-time processing what the client reaches by reflection or by name. */
final class ClientHints implements RuntimeHintsRegistrar {
  /** Feign applies a capability by reflection, to each field of its builder. */
  private static final List<Class<?>> OF_FEIGN =
      List.of(
          BaseBuilder.class,
          Feign.Builder.class,
          Capability.class,
          OutermostCapability.class,
          ObservedCalls.AsCapability.class,
          WireFormat.class,
          Param.ToStringExpander.class);

  @Override
  public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
    Apis.interfaces().forEach(hints.proxies()::registerJdkProxy);
    // A nest holds the parameter classes and the builders.
    Stream.of(
            Apis.interfaces(),
            Apis.models(),
            List.of(LoginAccounts.class, Pager.class, PartialList.class))
        .flatMap(List::stream)
        .flatMap(type -> Stream.of(type.getNestMembers()))
        .filter(type -> !type.isAnonymousClass())
        .forEach(type -> registerMembers(hints, TypeReference.of(type)));
    OF_FEIGN.forEach(type -> registerMembers(hints, TypeReference.of(type)));
    registerMembers(hints, TypeReference.of("io.dslogins.model.Values$JsonNull"));

    hints.resources().registerPattern("io/dslogins/internal/http/version.txt");
  }

  /** Spring 6 and 7 name the categories differently, and this suits both. */
  private static void registerMembers(RuntimeHints hints, TypeReference type) {
    hints.reflection().registerType(type, MemberCategory.values());
  }
}
