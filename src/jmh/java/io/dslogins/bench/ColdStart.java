package io.dslogins.bench;

/** The time in a new JVM from building a client to its first reply. */
public final class ColdStart {
  private ColdStart() {}

  /** Takes the client's name; prints the seconds. */
  public static void main(String[] args) throws Exception {
    long start = System.nanoTime();
    Object login = Contender.named(args[0], Lab.url()).getLogin().call();
    System.out.println((System.nanoTime() - start) / 1e9);
    System.exit(login.toString().contains("ads@example.com") ? 0 : 1);
  }
}
