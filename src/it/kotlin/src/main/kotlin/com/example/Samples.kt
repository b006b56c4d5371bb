package com.example

import io.dslogins.SupermetricsClient
import io.dslogins.api.LoginsApi
import io.dslogins.kotlin.asFlow
import io.dslogins.kotlin.await
import io.dslogins.kotlin.getOrNull
import io.dslogins.kotlin.supermetricsClient
import io.dslogins.kotlin.timeout
import kotlin.time.Duration.Companion.seconds
import kotlinx.coroutines.flow.count

// What the README and docs/kotlin.md quote.

fun connect(key: String, url: String): SupermetricsClient {
  val client = supermetricsClient {
    apiKey(key)
    baseUrl(url)
    timeout(10.seconds)
  }
  return client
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
