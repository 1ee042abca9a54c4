package org.oscd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.oscd.OscdException;
import org.oscd.cube.Family;
import org.oscd.cube.Kind;
import org.oscd.format.FamilyFiles;
import org.oscd.format.Format;

/** Writes what a search finds, and remembers where. */
final class FamilySaver {
  private final Streams streams;
  private final OutputOptions output;
  private final Kind kind;
  private final List<Path> others;
  private final List<Path> files = new ArrayList<>();

  /** The other files of the command are never replaced. */
  FamilySaver(Streams streams, OutputOptions output, Kind kind, List<Path> others) {
    this.streams = streams;
    this.output = output;
    this.kind = kind;
    this.others = others;
  }

  List<Path> files() {
    return files;
  }

  void save(Family family, String note) {
    save(family, note, output);
  }

  /** Saves one of several families, under a name with its number. */
  void saveNext(Family family) {
    int number = files.size() + 1;
    save(family, "family " + number + " of oscd search --count", output.numbered(number));
  }

  /** A family may have taken hours, so a failed write gets a second try in the temporary folder. */
  private void save(Family family, String note, OutputOptions target) {
    try {
      Streams.requireDistinct(target.file, others);
      files.add(target.write(streams, family, kind, note));
    } catch (OscdException failure) {
      try {
        Path spare =
            Path.of(
                System.getProperty("java.io.tmpdir"),
                "oscd-" + Long.toHexString(new Random().nextLong()) + ".scd.gz");
        FamilyFiles.write(new FamilyFiles.Contents(family, List.of(note)), Format.COMPACT, spare);
        streams.say("the family is safe in " + spare + "; 'oscd convert' writes it elsewhere");
      } catch (OscdException again) {
        failure.addSuppressed(again);
      }
      throw failure;
    }
  }
}
