package org.oscd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java examples of the README. */
final class ReadmeTest {
  static Stream<String> examples() throws IOException {
    String readme = Files.readString(Path.of(System.getProperty("oscd.root"), "README.md"));
    return Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
        .matcher(readme)
        .results()
        .map(match -> match.group(1));
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void eachPrintsWhatItsCommentsSay(String example, @TempDir Path folder) throws Exception {
    Map<Boolean, String> parts =
        example
            .lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Files.writeString(
        folder.resolve("Example.java"),
        parts.get(true)
            + "\nclass Example { public static void main(String[] args) {\n"
            + parts.get(false)
            + "\n}}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Oscd result =
        Oscd.await(
            new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java")
                .directory(folder.toFile())
                .start());
    List<String> expected =
        Pattern.compile("// prints (.*)")
            .matcher(example)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(result.out().lines())
        .as(result.err())
        .isNotEmpty()
        .containsExactlyElementsOf(expected);
  }
}
