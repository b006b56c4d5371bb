package com.example

import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.runApplication

@SpringBootApplication(proxyBeanMethods = false) class Service

fun main(args: Array<String>) {
  runApplication<Service>(*args)
}
