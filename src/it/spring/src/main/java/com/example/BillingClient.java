package com.example;

import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.web.bind.annotation.GetMapping;

/** The application's own Feign client, which must stay apart from ours. */
@FeignClient(name = "billing", url = "${billing.url:http://127.0.0.1:1}")
interface BillingClient {
  @GetMapping("/invoices")
  String invoices();
}
