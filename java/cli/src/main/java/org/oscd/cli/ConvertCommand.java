package org.oscd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.oscd.OscdException;
import org.oscd.cube.Decomposition;
import org.oscd.cube.Family;
import org.oscd.format.FamilyFiles;
import org.oscd.verify.Property;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Write a family of chain decompositions, or some of its members, in another format.")
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The family, in any form; - is standard input.")
  Path file;

  @Option(
      names = "--members",
      split = ",",
      paramLabel = "I",
      description =
          "The members to write, in this order and counted from 1. Default: all. Not with FILE"
              + " itself as the output.")
  List<Integer> members = List.of();

  @Option(names = "--complement", description = "Replace every set by its complement.")
  boolean complement;

  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    // A file may be converted in place, unless that would lose members.
    output.requireWritable(members.isEmpty() ? List.of() : List.of(file));
    FamilyFiles.Contents contents = streams.readFamily(file);
    int n = contents.family().n();
    output.requireFits(n);
    Family family =
        new Family(
            n,
            chosen(contents.family()).stream()
                .map(member -> complement ? member.complement(n) : member)
                .toList());
    String changes =
        (members.isEmpty()
                ? ""
                : " --members "
                    + members.stream().map(String::valueOf).collect(Collectors.joining(",")))
            + (complement ? " --complement" : "");
    if (lacks(file, family, Property.CHAIN_DECOMPOSITIONS)) {
      if (!changes.isEmpty()) {
        streams.say("those numbers and sets are as they stand after" + changes);
      }
      return Exit.NO;
    }
    // The old notes say how the whole family was found, so a new one says what became of it.
    List<String> notes = new ArrayList<>(contents.notes());
    if (!changes.isEmpty()) {
      notes.add("oscd convert" + changes);
    }
    output.write(streams, family, notes, "Q" + n + "_" + family.size());
    return Exit.YES;
  }

  private List<Decomposition> chosen(Family family) {
    List<Decomposition> chosen = new ArrayList<>();
    for (int number : members) {
      chosen.add(family.member(memberIndex(family, number)));
      if (Collections.frequency(members, number) > 1) {
        throw new OscdException("--members names " + number + " more than once");
      }
    }
    return members.isEmpty() ? family.members() : chosen;
  }
}
