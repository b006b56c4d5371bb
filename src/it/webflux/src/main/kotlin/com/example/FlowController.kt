package com.example

import io.dslogins.kotlin.SuspendingLogins
import io.dslogins.model.Account
import io.micrometer.core.instrument.kotlin.asContextElement
import io.micrometer.observation.ObservationRegistry
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flowOn
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.RestController

@RestController
class FlowController(
    private val logins: SuspendingLogins,
    private val observations: ObservationRegistry,
) {
  @GetMapping("/flow/{id}")
  fun accounts(@PathVariable id: String): Flow<Account> =
      logins.accounts(id).flowOn(observations.asContextElement())
}
