package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script build-lock.sh, in jobs that pretend to be on different machines. */
final class BuildLockTest {
  @TempDir Path folder;

  /** Starts a job on a node, which runs a set-up and then takes the lock and runs a body. */
  private Process job(String node, String setUp, String body) throws IOException {
    Files.createDirectories(folder.resolve("build"));
    String script =
        """
        set -eu
        fail() { echo "$*"; exit 2; }
        uname() { echo %s; }
        sleep() { command sleep 0.01; }
        . "$0/scripts/build-lock.sh"
        %s
        lock
        %s
        """
            .formatted(node, setUp, body);
    return new ProcessBuilder("sh", "-c", script, System.getProperty("oscd.root"))
        .directory(folder.toFile())
        .start();
  }

  @Test
  void jobsOnSeveralNodesTakeTurns() throws Exception {
    List<Process> jobs = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      String body = "echo in >>log; sleep; sleep; echo out >>log";
      jobs.add(job("node" + k % 3, "patience=100000", body));
    }
    for (Process job : jobs) {
      assertThat(Oscd.await(job).code()).isZero();
    }
    assertThat(folder.resolve("log")).hasContent("in\nout\n".repeat(6));
    assertThat(folder.resolve("build").toFile().list()).isSubsetOf("heartbeat");
  }

  @Test
  void aHolderElsewhereIsWaitedForAsLongAsItsHeartBeats() throws Exception {
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("build")).resolve("lock"), Path.of("1 on far 0"));
    // Each of the job's pauses is a second, in the first 50 of which the holder beats.
    String setUp =
        "now=0; sleep() { now=$((now + 1)); [ $now -gt 50 ] || echo $now >build/heartbeat; }";
    Oscd result = Oscd.await(job("near", setUp, "echo locked after $now"));
    assertThat(result.out()).contains("process 1 on far", "locked after 80");
  }

  @Test
  void aDeadHolderOnThisNodeIsNotWaitedFor() throws Exception {
    assertThat(job("node", "", "kill -KILL $$").waitFor()).isEqualTo(137);
    assertThat(Files.isSymbolicLink(folder.resolve("build/lock"))).isTrue();
    Oscd result = Oscd.await(job("node", "now=0; sleep() { now=1; }", "echo locked after $now"));
    assertThat(result.out()).contains("locked after 0");
  }

  @Test
  void aLockThatCannotBeMadeIsAnErrorWithItsCause() throws Exception {
    Oscd result = Oscd.await(job("node", "ln() { echo quota exceeded >&2; return 1; }", ""));
    assertThat(result.out()).contains("cannot make the lock", "quota exceeded");
    assertThat(result.code()).isEqualTo(2);
  }
}
