package io.dslogins.build.apicheck;

/** Announces a step of the API check, which takes minutes and is run with Maven's -q. */
public final class Step {
  private Step() {}

  /** Takes the step's words. Maven runs this from source, before anything is compiled. */
  public static void main(String[] args) {
    start(args[0]);
  }

  static void start(String words) {
    System.out.println(words + "...");
  }
}
