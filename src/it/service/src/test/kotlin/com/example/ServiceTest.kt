package com.example

import io.dslogins.Logins
import io.dslogins.sandbox.AutoConfigureSandbox
import java.net.URI
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.AfterAll
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.TestInstance
import org.springframework.beans.factory.getBean
import org.springframework.boot.SpringApplication

/** Runs the service as a developer would on their machine, and uses it as a browser would. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServiceTest {
  @AutoConfigureSandbox(realistic = true) class LocalSandbox

  private val service =
      SpringApplication.from(::main)
          .with(LocalSandbox::class.java)
          .run("--server.port=0", "--server.address=127.0.0.1")
          .applicationContext
  private val database = service.getBean<Database>()
  private val origin = "http://127.0.0.1:" + service.environment.getProperty("local.server.port")
  private val browser = HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build()

  @AfterAll fun stop() = service.close()

  private fun send(method: String, url: String): String {
    val request =
        HttpRequest.newBuilder(URI(origin).resolve(url))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .header("X-User", "ann@example.com")
    val reply = browser.send(request.build(), HttpResponse.BodyHandlers.ofString())
    assertThat(reply.statusCode()).isEqualTo(200)
    return reply.body().replace('"', '\'')
  }

  @Test
  fun `a click on connect comes back with a login that is the user's`() {
    assertThat(send("POST", "/connect/AW")).isEqualTo("['dsl_15']")
    assertThat(database.owners["dsl_15"]).isEqualTo("ann@example.com")
  }

  @Test
  fun `owners are reminded once, and a leaver's reminder is closed with her login`() {
    database.owners += mapOf("dsl_2" to "sam@example.com", "dsl_6" to "nina@example.com")
    repeat(2) {
      assertThat(send("POST", "/renewals")).isEqualTo("{'failed':['dsl_4'],'done':false}")
    }
    assertThat(database.outbox.map { it.first })
        .containsExactly("sam@example.com", "nina@example.com")

    assertThat(send("GET", "/leavers?person=nina@example.com"))
        .isEqualTo("{'own':['dsl_6'],'customers':[],'sure':true}")
    assertThat(send("POST", "/revocations?ids=dsl_6"))
        .matches(".'closed':.'lnk_\\d+'.,'done':true.")
    assertThat(service.getBean<Logins>().get("dsl_6").revokedTime).isNotNull()
  }
}
