package com.example

import io.dslogins.kotlin.supermetricsClient
import io.dslogins.kotlin.suspending

suspend fun main() {
  supermetricsClient { fromEnv() }
      .use { client ->
        for (login in client.suspending.logins.list()) {
          println("${login.username ?: login.loginId} expires ${login.expiryTime ?: "never"}")
        }
      }
}
