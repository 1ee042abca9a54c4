package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script bin/oscd, which the checkout and the archive share, around the classes under test. */
final class LauncherTest {
  private static final String LONG =
      "exec oscd search -n 8 -s 5 --kind almost-orthogonal --engine exact -o out.txt";

  @TempDir Path home;
  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path script = Files.createDirectory(home.resolve("bin")).resolve("oscd");
    Files.copy(Path.of("src/main/sh/oscd"), script);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    Files.createDirectory(home.resolve("lib"));
    installJarsWithout("nothing at all");
    Files.writeString(home.resolve("good"), "00 10 11\n01\n");
    Files.writeString(home.resolve("bad"), "00 10 11\n");
  }

  private void installJarsWithout(String name) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Arrays.stream(System.getProperty("java.class.path").split(":", -1))
                .filter(entry -> !entry.contains(name))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(joining(" ")));
    new JarOutputStream(Files.newOutputStream(home.resolve("lib/oscd-cli.jar")), manifest).close();
  }

  private Process start(String script) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    shell.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("H", home.toString());
    shell.environment().put("TMPDIR", home.toString());
    return shell.start();
  }

  private Oscd run(String script) throws Exception {
    return Oscd.await(start(script));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cat $H/good | oscd verify -                               ; 0
          oscd verify $H/bad <&-                                    ; 1
          oscd verify /dev/fd/9 9<$H/good                           ; 0
          oscd verify /dev/fd/8 8<$H/good                           ; 0
          TMPDIR=/absent oscd solvers                               ; 0
          oscd verify absent                                        ; 2
          oscd build -n 99 -s 50 --kind edge-disjoint               ; 3
          JAVA_TOOL_OPTIONS=-XX:+UseG1GC oscd verify $H/good        ; 0
          OSCD_JAVA_OPTS=-XX:+UseParallelGC oscd verify $H/bad      ; 1
          echo -XX:+UseG1GC >o && JDK_JAVA_OPTIONS=@o oscd --version ; 0
          """)
  void oscdsOwnCodesComeThrough(String script, int code) throws Exception {
    Oscd result = run(script);
    assertThat(result.code()).as(result.err()).isEqualTo(code);
    assertThat(result.err()).doesNotContain("no result");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          OSCD_JAVA_OPTS=-Xmx8gb oscd verify $H/good              ; options include: -Xmx8gb
          OSCD_JAVA_OPTS=-version oscd verify $H/bad              ; ended with code 0
          JAVA_TOOL_OPTIONS=-javaagent:absent oscd verify $H/good ; -javaagent:absent
          JAVA_HOME=/absent oscd verify $H/good                   ; correct JAVA_HOME
          echo >$H/lib/oscd-cli.jar && oscd verify $H/good        ; before oscd could finish
          rm -r $H/lib && oscd verify $H/good                     ; no folder lib
          """)
  void aJavaThatFailsGivesNoVerdict(String script, String cause) throws Exception {
    Oscd result = run(script);
    assertThat(result.err()).contains(cause);
    assertThat(result.out()).isEmpty();
    assertThat(result.code()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 1", "exit 3", "exit 255", "kill -ABRT $$", "kill -SEGV $$"})
  void norDoesAnythingThatEndsJavaFromWithin(String ending) throws Exception {
    Path java = Files.writeString(home.resolve("bin/java"), "#!/bin/sh\nulimit -c 0\n" + ending);
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Oscd result = run("JAVA_HOME=$H oscd verify $H/good");
    assertThat(result.err()).contains("no result");
    assertThat(result.code()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"picocli", "hppc"})
  @Tag("slow")
  void aMissingJarIsNamedAsDamage(String jar) throws Exception {
    installJarsWithout(jar);
    Oscd result = run("oscd verify $H/good");
    assertThat(result.err()).contains(jar);
    assertThat(result.code()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"4194304, 0", "1572864, 0", "262144, 2"})
  @Tag("slow")
  void underAnAddressSpaceLimitItWorksOrSaysWhyNot(int kilobytes, int code) throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "only Linux enforces ulimit -v");
    Oscd result =
        run(
            "ulimit -v "
                + kilobytes
                + " && oscd search -n 7 -s 4 --kind edge-disjoint -o /dev/null");
    assertThat(result.code()).as(result.err()).isEqualTo(code);
    assertThat(result.err()).contains(code == 0 ? "found and verified" : "limited to 256 MB");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "LC_ALL= LC_CTYPE= LANG=xx_YY.UTF-8"})
  @Tag("slow")
  void namesOutsideAsciiOpenInAnyLocale(String locale) throws Exception {
    Oscd result =
        run(
            "u=$H/$(printf '\\303\\274') && mkdir $u && cp $H/good $u && cd $u && "
                + locale
                + " oscd convert $u/good -o $u.txt && cat $u.txt; rm -r $u $u.txt");
    assertThat(result.out()).as(result.err()).isEqualTo("[[['00', '10', '11'], ['01']]]\n");
  }

  @ParameterizedTest
  @CsvSource({"TMPDIR=$H/lib, /lib/", "OSCD_JAVA_OPTS=-Djava.io.tmpdir=$H/bin, /bin/"})
  void aSolversFormulaGoesToTheTemporaryFolderThatIsNamed(String setting, String place)
      throws Exception {
    Path spy = Files.writeString(home.resolve("spy"), "#!/bin/sh\necho $1 >seen; exit 124");
    assertThat(spy.toFile().setExecutable(true)).isTrue();
    Oscd result =
        run(setting + " oscd search -n 3 -s 2 --kind edge-disjoint --engine exact --solver $H/spy");
    assertThat(result.code()).as(result.err()).isEqualTo(3);
    assertThat(folder.resolve("seen")).content().startsWith(home + place + "oscd-solver");
  }

  @ParameterizedTest
  @CsvSource({"HUP, 129", "INT, 130", "KILL, 137", "TERM, 143"})
  @Tag("slow")
  void aSignalToTheScriptEndsJava(String signal, int code) throws Exception {
    assumeTrue(
        run("kill -" + signal + " $$").code() == code,
        "the tests were started with " + signal + " ignored");
    Process process = start(LONG);
    BufferedReader err = process.errorReader(UTF_8);
    assertThat(err.readLine()).isNotNull();
    ProcessHandle java = process.children().findFirst().orElseThrow();
    run("kill -" + signal + " " + process.pid());
    assertThat(process.waitFor()).isEqualTo(code);
    if (signal.equals("KILL")) {
      // An orphan that nobody waits for stays listed, but without its command.
      while (java.info().command().isPresent()) {
        Thread.sleep(20);
      }
    } else {
      assertThat(java.isAlive()).isFalse();
    }
    assertThat(folder).isEmptyDirectory();
  }
}
