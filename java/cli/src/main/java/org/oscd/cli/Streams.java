package org.oscd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oscd.OscdException;
import org.oscd.format.FamilyFiles;
import org.oscd.output.FileType;
import org.oscd.output.OutputFiles;

/** The standard streams. Data goes to {@code out}, and everything else to {@code err}. */
record Streams(InputStream in, OutputStream out, PrintStream err) {
  /** The file name that stands for a standard stream. */
  static final Path DASH = Path.of("-");

  /** Writes the fields of a JSON object. */
  interface Json {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Prints a message for the user on standard error. */
  void say(String message) {
    err.println("oscd: " + printable(message));
  }

  void print(String text) {
    write(stream -> stream.write(text.getBytes(UTF_8)));
  }

  /** Prints one JSON object, given its fields, on one line. */
  void printJson(Json fields) {
    write(
        stream -> {
          try (JsonGenerator json =
              new JsonFactory()
                  .createGenerator(stream)
                  .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
          }
        });
  }

  void write(OutputFiles.Content content) {
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new OscdException("write to standard output", e);
    }
  }

  /** Writes to a file, or to standard output for "-". */
  void write(Path file, OutputFiles.Content content) {
    if (file.equals(DASH)) {
      write(content);
    } else {
      OutputFiles.write(file, content);
    }
  }

  /** Refuses a file that cannot be written, or whose name promises another type of content. */
  static void requireWritable(@Nullable Path file, FileType type) {
    if (file != null && !file.equals(DASH)) {
      OutputFiles.requireWritable(file, type);
    }
  }

  /** Refuses an output that would replace another file of the same command. */
  static void requireDistinct(@Nullable Path output, List<Path> others) {
    for (Path other : others) {
      if (output != null && !output.equals(DASH) && isSameFile(output, other)) {
        throw new OscdException(
            "the output "
                + output
                + " is the same file as "
                + other
                + ", which would be lost; name another");
      }
    }
  }

  private static boolean isSameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a.toAbsolutePath().normalize(), b.toAbsolutePath().normalize());
    } catch (IOException e) {
      return false; // Their names differ, and one does not exist.
    }
  }

  FamilyFiles.Contents readFamily(Path file) {
    return file.equals(DASH)
        ? FamilyFiles.readContents(in, "standard input", this::say)
        : FamilyFiles.readContents(file, this::say);
  }

  /** Blanks control characters, with which text from a file could steer the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ").strip();
  }
}
