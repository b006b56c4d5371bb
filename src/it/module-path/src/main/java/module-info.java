module com.example {
  requires io.dslogins;
  requires feign.core;
  requires com.fasterxml.jackson.databind;
  requires jdk.net;
  requires org.jspecify;
  requires org.slf4j;
}
