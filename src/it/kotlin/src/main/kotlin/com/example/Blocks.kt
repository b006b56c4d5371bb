package com.example

import io.dslogins.SupermetricsClient
import io.dslogins.api.LoginsApi
import io.dslogins.kotlin.api
import io.dslogins.kotlin.copy
import io.dslogins.kotlin.listAccounts
import io.dslogins.kotlin.newLoginLink
import io.dslogins.model.Account
import io.dslogins.model.LoginLink
import io.dslogins.model.LoginLinkStatus
import io.dslogins.model.NewLoginLink

// What the docs quote of models and parameters. Nothing here touches coroutines.

fun twoRequests(): List<NewLoginLink> {
  val wanted = newLoginLink(dsId = "AW") { description = "Renew" }
  val other = wanted.copy { requireUsername = "ads@example.com" }
  return listOf(wanted, other)
}

fun firstTen(api: LoginsApi): List<Account> {
  val firstTen = api.listAccounts("dsl_1") { limit = 10 }
  return firstTen.data
}

fun describe(link: LoginLink): String =
    when (link.statusCode?.toEnum()) {
      LoginLinkStatus.Known.OPEN -> "Waiting"
      LoginLinkStatus.Known.CLOSED -> "Closed"
      LoginLinkStatus.Known.EXPIRED -> "Too late"
      else -> "Unknown"
    }

fun useBlocks(key: String, url: String): String =
    SupermetricsClient.builder().apiKey(key).baseUrl(url).build().use { client ->
      val link = client.loginLinks().create(twoRequests().last())
      "${describe(link)} for ${link.requireUsername}, ${firstTen(client.api()).size} accounts"
    }
