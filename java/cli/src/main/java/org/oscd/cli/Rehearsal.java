package org.oscd.cli;

import java.util.Arrays;
import java.util.List;

/**
 * Runs the common commands in one JVM, so that Java can write an archive of the classes that they
 * load. The script lib/make-class-archive starts it, and '@' stands for a folder for their files.
 */
final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "search -n 7 -s 4 --kind good --engine layered --json -o @family.txt",
          "search -n 8 -s 4 --kind good -o @family.txt",
          "search -n 8 -s 5 --kind orthogonal -o @family.txt",
          "search -n 7 -s 4 --kind good --engine paper -o @family.txt",
          "verify @family.txt",
          "search -n 15 -s 5 --kind almost-orthogonal -o @family.scd",
          "verify @family.scd");

  private Rehearsal() {}

  static int run(Streams streams, String folder) {
    for (String command : COMMANDS) {
      String[] args = command.split(" ", -1);
      Arrays.setAll(args, k -> args[k].replace("@", folder + "/"));
      int code = Main.run(streams, args);
      if (code != Exit.YES) {
        return code;
      }
    }
    return Exit.YES;
  }
}
