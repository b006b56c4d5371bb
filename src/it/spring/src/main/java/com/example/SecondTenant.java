package com.example;

import io.dslogins.Logins;
import io.dslogins.SupermetricsClient;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;

/** The recipe for a second key in docs/spring.md. */
class SecondTenant {
  @Bean(defaultCandidate = false)
  Logins agencyLogins(SupermetricsClient client, @Value("${agency.api-key}") String key) {
    return client.withOptions(options -> options.apiKey(key)).logins();
  }

  @Bean
  AgencyReport agencyReport(@Qualifier("agencyLogins") Logins logins) {
    return new AgencyReport(logins);
  }

  record AgencyReport(Logins logins) {}
}
