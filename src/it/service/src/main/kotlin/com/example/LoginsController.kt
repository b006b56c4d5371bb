package com.example

import io.dslogins.SupermetricsClient
import io.dslogins.workflow.ConnectWorkflow
import io.dslogins.workflow.OffboardingWorkflow
import io.dslogins.workflow.RenewalWorkflow
import java.net.URI
import java.time.Duration
import org.springframework.http.HttpStatus
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestHeader
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.RestController
import org.springframework.web.servlet.support.ServletUriComponentsBuilder

/** The header X-User stands for the user who has signed in. */
@RestController
class LoginsController(private val client: SupermetricsClient, private val database: Database) {
  private fun connecting(): ConnectWorkflow {
    val back = ServletUriComponentsBuilder.fromCurrentContextPath().path("/connected")
    return ConnectWorkflow(client, back.toUriString())
  }

  @PostMapping("/connect/{dsId}")
  fun connect(
      @RequestHeader("X-User") user: String,
      @PathVariable dsId: String,
  ): ResponseEntity<Void> {
    val url = connecting().start(database.linksOf(user), dsId)
    return ResponseEntity.status(HttpStatus.SEE_OTHER).location(URI(url)).build()
  }

  @GetMapping("/connected")
  fun connected(@RequestHeader("X-User") user: String): List<String> {
    val loginIds = connecting().finish(database.linksOf(user)).map { it.loginId }
    loginIds.forEach { database.owners.putIfAbsent(it, user) }
    return loginIds
  }

  @PostMapping("/renewals")
  fun renew(): Map<String, Any> {
    val renewal = RenewalWorkflow(client).notice(Duration.ofDays(10))
    val result =
        renewal.remind({ database.owners[it.loginId] }, database.mailLog) { reminder ->
          database.outbox += reminder.address to reminder.link.loginUrl
        }
    return mapOf("failed" to result.failures.map { it.login.loginId }, "done" to result.isComplete)
  }

  @GetMapping("/leavers")
  fun find(@RequestParam person: String): Map<String, Any> {
    val found = OffboardingWorkflow(client).find(person)
    val (customers, own) = found.logins.partition { it.mayBeCustomers() }
    return mapOf(
        "own" to own.map { it.item.loginId },
        "customers" to customers.map { it.item.loginId },
        "sure" to found.isComplete,
    )
  }

  @PostMapping("/revocations")
  fun revoke(@RequestParam ids: List<String>): Map<String, Any> {
    val result = OffboardingWorkflow(client).revoke(ids)
    return mapOf("closed" to result.closed.map { it.linkId }, "done" to result.isComplete)
  }
}
