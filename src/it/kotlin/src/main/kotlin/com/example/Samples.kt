package com.example

import io.dslogins.LoginAccounts
import io.dslogins.SupermetricsClient
import io.dslogins.api.LoginsApi
import io.dslogins.error.SupermetricsException
import io.dslogins.kotlin.SuspendingLoginsApi
import io.dslogins.kotlin.api
import io.dslogins.kotlin.asFlow
import io.dslogins.kotlin.await
import io.dslogins.kotlin.awaitLogin
import io.dslogins.kotlin.create
import io.dslogins.kotlin.getOrNull
import io.dslogins.kotlin.listAccounts
import io.dslogins.kotlin.newLoginLink
import io.dslogins.kotlin.state
import io.dslogins.kotlin.supermetricsClient
import io.dslogins.kotlin.suspending
import io.dslogins.kotlin.timeout
import io.dslogins.model.Account
import io.dslogins.model.Login
import io.dslogins.model.LoginLink
import io.dslogins.paging.Pager
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.catch
import kotlinx.coroutines.flow.count
import kotlinx.coroutines.flow.emitAll
import kotlinx.coroutines.flow.toList

// What the README and docs/kotlin.md quote.

fun connect(key: String, url: String): SupermetricsClient {
  val client = supermetricsClient {
    apiKey(key)
    baseUrl(url)
    timeout(10.seconds)
  }
  return client
}

suspend fun readSuspending(client: SupermetricsClient): List<Any?> {
  val logins = client.suspending.logins
  val login = logins.getOrNull("dsl_1")
  val expiryYear: Int? = login?.expiryTime?.year
  val inAsia = logins.accounts("dsl_1").count { it.group == "Asia" }
  return listOf(login?.state(), expiryYear, inAsia)
}

suspend fun viaGenerated(client: SupermetricsClient): List<Int> {
  val api: SuspendingLoginsApi = client.api<LoginsApi>().suspending()
  val reply = api.listLogins()
  val firstTen = api.listAccounts("dsl_1") { limit = 10 }
  val accounts: Flow<Account> = api.listAccountsFlow("dsl_2")
  return listOf(reply.data.size, firstTen.data.size, accounts.count())
}

fun resuming(accounts: Pager<Account>): Flow<Account> =
    accounts.asFlow().catch { e ->
      if (e !is SupermetricsException || !e.isRetryable) throw e
      emitAll(accounts.resumeAfter(e).asFlow())
    }

suspend fun inventory(client: SupermetricsClient): List<LoginAccounts> {
  val all = client.suspending.accountsOf(client.suspending.logins.list())
  return all.toList()
}

suspend fun addLoginSuspending(client: SupermetricsClient, show: (LoginLink) -> Unit): Login {
  val links = client.suspending.loginLinks
  val link = links.create(newLoginLink(dsId = "AW"), 1.hours)
  show(link)
  val login = links.awaitLogin(link.linkId, 10.minutes)
  return login
}

suspend fun read(client: SupermetricsClient): List<Any?> {
  val login = client.await { logins().getOrNull("dsl_1") }
  val expiryYear: Int? = login?.expiryTime?.year
  val inAsia = client.logins().accounts("dsl_1").asFlow().count { it.group == "Asia" }
  return listOf(login?.loginId, expiryYear, inAsia)
}

suspend fun viaInterface(api: LoginsApi): Int {
  val reply = await(api) { listLogins() }
  return reply.data.size
}

suspend fun addLogin(client: SupermetricsClient, show: (LoginLink) -> Unit): Login {
  val request = newLoginLink(dsId = "AW")
  val link = client.await { loginLinks().create(request, 1.hours) }
  show(link)
  val login = client.loginLinks().awaitLogin(link.linkId, 10.minutes)
  return login
}
