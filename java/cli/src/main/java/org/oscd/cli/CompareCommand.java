package org.oscd.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oscd.OscdException;
import org.oscd.compare.Isomorphism;
import org.oscd.compare.IsomorphismClass;
import org.oscd.cube.Family;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Say whether two families of SCDs are the same up to renaming the elements, complementing"
            + " and reordering, and give the map.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "A family; - is standard input.")
  Path first;

  @Parameters(index = "1", paramLabel = "B", description = "Another family.")
  Path second;

  @Option(names = "--json", description = "Report in JSON.")
  boolean json;

  @Override
  public Integer call() {
    IsomorphismClass a = read(first);
    IsomorphismClass b = second.equals(first) ? a : read(second);
    Optional<Isomorphism> map = a.mapTo(b);
    if (json) {
      streams.printJson(
          out -> {
            out.writeBooleanField("same", map.isPresent());
            if (map.isPresent()) {
              out.writeFieldName("elements");
              out.writeArray(fromOne(map.get().elements()), 0, a.family().n());
              out.writeBooleanField("complemented", map.get().complemented());
              out.writeFieldName("decompositions");
              out.writeArray(fromOne(map.get().members()), 0, a.family().size());
            }
          });
    } else {
      streams.print(
          map.map(CompareCommand::describe).orElseGet(() -> difference(a.family(), b.family())));
    }
    return map.isPresent() ? Exit.YES : Exit.NO;
  }

  /** Refuses a file without SCDs as bad input, since exit 1 would say that the families differ. */
  private IsomorphismClass read(Path file) {
    Family family = streams.readFamily(file).family();
    Optional<Witness> fault = new Verifier(family).check(Property.SCDS);
    if (fault.isPresent()) {
      throw new OscdException(
          "only families of SCDs can be compared, and "
              + file
              + " is none: "
              + fault.get().reason());
    }
    return IsomorphismClass.of(family);
  }

  private static String describe(Isomorphism map) {
    return "the same\nelements        "
        + arrows(map.elements())
        + "\ncomplemented    "
        + (map.complemented() ? "yes" : "no")
        + "\ndecompositions  "
        + arrows(map.members())
        + "\n";
  }

  private static String difference(Family a, Family b) {
    return a.n() == b.n() && a.size() == b.size()
        ? "different: no renaming, with or without complementing, takes one to the other\n"
        : "different: (n, s) is ("
            + a.n()
            + ", "
            + a.size()
            + ") in one and ("
            + b.n()
            + ", "
            + b.size()
            + ") in the other\n";
  }

  private static String arrows(List<Integer> images) {
    return IntStream.range(0, images.size())
        .mapToObj(i -> (i + 1) + "->" + (images.get(i) + 1))
        .collect(Collectors.joining(" "));
  }

  private static int[] fromOne(List<Integer> indices) {
    return indices.stream().mapToInt(index -> index + 1).toArray();
  }
}
