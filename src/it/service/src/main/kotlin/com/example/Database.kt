package com.example

import io.dslogins.workflow.ConnectWorkflow.SessionLinks
import io.dslogins.workflow.RenewalWorkflow.MailLog
import java.time.Instant
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.CopyOnWriteArrayList
import org.springframework.stereotype.Component

/** Stands for the service's tables, and for its mail queue. */
@Component
class Database {
  val owners = ConcurrentHashMap<String, String>()
  val outbox = CopyOnWriteArrayList<Pair<String, String?>>()
  val mailLog: MailLog = MailLog.of(ConcurrentHashMap<String, Instant>())
  private val links = ConcurrentHashMap<String, MutableMap<String, String>>()

  fun linksOf(user: String): SessionLinks =
      object : SessionLinks {
        override fun all() = links.getOrPut(user) { ConcurrentHashMap() }

        override fun add(linkId: String, dsId: String) {
          all()[linkId] = dsId
        }
      }
}
