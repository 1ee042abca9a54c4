package org.oscd.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.oscd.cube.Family;
import org.oscd.verify.Property;
import org.oscd.verify.Verifier;
import org.oscd.verify.Witness;
import picocli.CommandLine.Option;

/** What the commands share. The method call of each returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
  final Streams streams;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  Subcommand(Streams streams) {
    this.streams = streams;
  }

  /** Says why a family lacks a property, if it does. */
  boolean lacks(Path file, Family family, Property property) {
    Optional<Witness> witness = new Verifier(family).check(property);
    witness.ifPresent(
        found -> streams.say(file + " fails the check '" + property + "': " + found.reason()));
    return witness.isPresent();
  }
}
